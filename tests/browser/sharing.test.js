// The shared lists, and the order of movements. Animations are paused and set to each time, so no test is timed.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { SCRIPT, app, click, host, placeOfWord, press, see, settle, step } = require('./support');

const MOVING = { reducedMotion: 'no-preference' };
const tenths = (number) => Math.round(10 * number) / 10 + 0;

/** Where the rows of Us are at five times while the layers are lined up: in cells from row 1, and in pixels. */
const realign = (page, align) => page.evaluate(async (align) => {
  const rows = [...el.shadowRoot.querySelectorAll('.layer')[1].querySelectorAll('.list .squares > rect:first-child')];
  const frame = () => {
    const boxes = rows.map((row) => row.getBoundingClientRect());
    const shared = el.shadowRoot.querySelector('.shared');
    return {
      starts: boxes.map((box) => (box.x - boxes[0].x) / box.height),
      pixels: boxes.flatMap((box) => [box.x, box.y, box.width].map(Math.round)),
      isListShown: Boolean(shared) && getComputedStyle(shared).opacity !== '0',
    };
  };
  const before = frame();
  el.align = align;
  await el.ready;
  const animations = el.shadowRoot.getAnimations();
  const frames = [0, 225, 450, 675, 1100].map((time) => {
    for (const animation of animations) animation.currentTime = time;
    return frame();
  });
  return { before, frames, areSameRows: rows.every((row) => row.isConnected) };
}, align);

test('the rows slide until each cell stands over itself, and back', async (t) => {
  const page = await app(t, { n: 4, step: 35 }, MOVING);
  const there = await realign(page, 'cell');
  const back = await realign(page, 'column');
  for (const { before, frames, areSameRows } of [there, back]) {
    assert.ok(areSameRows);
    assert.deepEqual(frames[0].pixels, before.pixels, 'nothing jumps');
    for (const { starts } of frames) {
      assert.ok(starts.every((start, row) => Math.abs(start - row * starts[1]) < 0.03), `the rows keep in line: ${starts}`);
    }
  }
  const shifts = ({ frames }) => frames.map(({ starts }) => tenths(starts[1]));
  assert.deepEqual(shifts(there), [0, 0.1, 0.4, 0.8, 1]);
  assert.deepEqual(shifts(back), [1, 0.8, 0.4, 0.1, 0]);
  assert.deepEqual(there.frames.map((frame) => frame.isListShown), [false, false, false, false, true]);
  assert.deepEqual(back.frames.at(-1).pixels, there.before.pixels);
});

test('one button or key goes there and back, also in an embed without a menu', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers n="4" step="34" panels="layers,tapes" style="height: 600px"></queen-layers>`);
  await click(page, 'Line up by cell');
  assert.equal(await page.locator('.shared').count(), 3);
  await page.getByRole('button', { name: 'Line up by column' }).focus();
  await press(page, 'PageDown');
  assert.deepEqual((await see(page)).layers[1], [[null, 1, null, null], [1, null, null, 2], [null, null, 2, null], [null, 2, null, null]]);
  await press(page, 'Enter');
  assert.equal(await page.locator('.shared').count(), 0);
  await press(page, 'c');
  assert.deepEqual([await page.locator('.shared').count(), await step(page)], [3, 35]);
});

test('a variable lights up in the cells and the goals alike, and a click picks a row, however they are lined up', async (t) => {
  const page = await app(t, { n: 4, step: 35, panels: 'layers,tapes,goals' });
  const up = page.locator('.layer').nth(1);
  // Three rows see U₁. The lit row shows it once more, and by cell so does the shared list.
  for (const [align, lists] of [['column', 3 + 1], ['cell', 3 + 2]]) {
    await page.evaluate((align) => { el.align = align; }, align);
    await page.mouse.move(...await placeOfWord(page, '.goals', 'U₁'));
    await settle(page);
    assert.equal(await up.locator('.lit').count(), lists);
    assert.equal(await page.locator('.cell[data-variable=U₁] rect').count(), 2);

    const row3 = await up.locator('.list .squares > rect:first-child').nth(2).boundingBox();
    const firstCell = [row3.x + row3.height / 2, row3.y + row3.height / 2];
    await page.mouse.move(...firstCell);
    await settle(page);
    assert.deepEqual(new Set(await page.locator('.goals .pointed').allTextContents()), new Set(['U₁']));
    await page.mouse.click(...firstCell);
    assert.deepEqual((await see(page)).tapes[1], [null, null, 2, null]);
    await page.mouse.click(...firstCell);
  }
});

/** What is in sight at each of these times after a move, in milliseconds. */
const sequence = (page, method, times) => page.evaluate(async ([method, times]) => {
  const one = (selector) => el.shadowRoot.querySelector(selector);
  const isShown = (selector) => Boolean(one(selector)) && getComputedStyle(one(selector)).opacity !== '0';
  const strip = el.shadowRoot.querySelectorAll('.strip')[1];
  await el[method]();
  const animations = el.shadowRoot.getAnimations();
  const frames = times.map((time) => {
    for (const animation of animations) animation.currentTime = time;
    const cursor = one('.tapes .cursor rect');
    const shown = {
      sliding: strip.getAnimations().length > 0,
      cursor: isShown('.tapes .cursor rect'),
      red: isShown('.tapes .cursor rect') && getComputedStyle(cursor).stroke === 'rgb(184, 29, 50)',
      attack: isShown('.board .verdict:has(.attack)'),
      clash: isShown('.clause.clash rect'),
      queen: isShown('.queen.written'),
      written: isShown('.tapes .written'),
      headline: isShown('.headline'),
    };
    return Object.keys(shown).filter((name) => shown[name]).join(' ');
  });
  return [el.state.step, ...frames];
}, [method, times]);

const TIMES = [0, 450, 650, 900];
const CLASH = 'cursor red attack clash headline';

test('on a change of row the tapes slide, then the cursor lands, then the verdict shows', async (t) => {
  const page = await app(t, { n: 4, step: 9 }, MOVING);
  assert.deepEqual(await sequence(page, 'next', TIMES), [10, 'sliding', 'sliding', 'cursor', CLASH]);
  const standing = 'queen written';
  assert.deepEqual(await sequence(page, 'prev', TIMES), [9, `sliding ${standing}`, `sliding ${standing}`, `cursor ${standing}`, `cursor ${standing} headline`]);

  await page.evaluate(() => el.seek(35));
  assert.deepEqual(await sequence(page, 'next', TIMES), [36, 'sliding', 'sliding', 'cursor', 'cursor queen written headline']);
});

test('a key pressed meanwhile ends the wait, and reduced motion has none', async (t) => {
  const page = await app(t, { n: 4, step: 9 }, MOVING);
  assert.deepEqual(await sequence(page, 'next', [0]), [10, 'sliding']);
  assert.deepEqual(await sequence(page, 'next', [0]), [11, `sliding ${CLASH}`]);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(() => el.seek(9));
  assert.deepEqual(await sequence(page, 'next', [0]), [10, CLASH]);
  await press(page, 'c');
  assert.equal(await page.evaluate(() => el.shadowRoot.getAnimations().length), 0);
});
