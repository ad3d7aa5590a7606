const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { test } = require('node:test');
const { ROOT, app, click, open, press, ready, see, step, visit, site, world } = require('./support');

const reference = (name) => readFileSync(`${ROOT}/tests/data/${name}.jsonl`, 'utf8').trim().split('\n').map(JSON.parse);

for (const [name, options] of [['peano-4', {}], ['arithmetic-4-rightmost', { program: 'arithmetic', rule: 'rightmost' }]]) {
  test(`the arrow keys draw every step of ${name}, forwards and back`, async (t) => {
    const page = await app(t, { n: 4, ...options });
    const pictures = [await see(page)];
    for (const line of reference(name)) {
      await press(page, 'ArrowRight');
      const [picture, state] = [await see(page), await page.evaluate(() => el.state)];
      assert.deepEqual({ ...state, ...line }, state);
      assert.deepEqual(picture.used, line.clause ? [line.clause] : []);
      if (line.column) {
        const lists = [line.columns, line.up, line.down];
        assert.deepEqual([picture.tapes, picture.cursor], [lists, line.column], `step ${line.step}`);
        assert.deepEqual(picture.layers.map((rows) => rows[line.row - 1]), lists);
        assert.deepEqual(picture.queens, line.columns.flatMap((row, k) => (row ? [[row, k + 1]] : [])).sort());
      }
      pictures.push(picture);
    }
    for (const picture of pictures.reverse().slice(1)) {
      await press(page, 'ArrowLeft');
      assert.deepEqual(await see(page), picture);
    }
  });
}

test('a clash shows the square, its attackers, the clauses and the terms', async (t) => {
  const picture = await see(await app(t, { step: 52, terms: 'on' }));
  assert.deepEqual([picture.tried, picture.attacks, picture.clashed, picture.used], [[[4, 4]], 2, [3], [4]]);
  assert.equal(picture.goal, 'pq(4,[C4,3,C6,…],[3|Us0],[1,2,3|Ds₁₈])');
  assert.match(picture.unifier, /^I₂₂=4, C₂₂=C4, Cs₂₂=\[3,/);
  assert.deepEqual(picture.layers[2].map((row) => row.indexOf(1)), [0, 1, 2, 3, 4, 5, 6, 7]);
});

/** How far one cell of each tape has moved, in cells, at five times during a move. */
const slide = (page, method) => page.evaluate(async (method) => {
  const cells = [...el.shadowRoot.querySelectorAll('.strip')].map((strip) => strip.children[4]);
  const x = (cell) => cell.getBoundingClientRect().x;
  const [start, pitch] = [cells.map(x), x(cells[0].nextElementSibling) - x(cells[0])];
  await el[method]();
  const animations = el.shadowRoot.getAnimations();
  const frames = [0, 0.25, 0.5, 0.75, 0.999].map((part) => {
    for (const animation of animations) animation.currentTime = part * animation.effect.getTiming().duration;
    return cells.map((cell, index) => Math.round((10 * (x(cell) - start[index])) / pitch) / 10 + 0);
  });
  animations.forEach((animation) => animation.finish());
  return cells.every((cell) => cell.isConnected) && frames;
}, method);

for (const [what, options, up] of [
  ['on a change of row', { step: 9 }, -1],
  ['on backtracking', { step: 14 }, 1],
  ['while the lists are still empty', { step: 2 }, 1],
  ['under the rightmost rule', { step: 3, rule: 'rightmost' }, 0],
  ['the other way under the rightmost rule', { step: 2, rule: 'rightmost' }, 1],
]) {
  test(`the tapes ${up ? 'slide' : 'rest within a row'} ${what}`, async (t) => {
    const page = await app(t, { n: 4, ...options }, { reducedMotion: 'no-preference' });
    for (const [method, sign] of [['next', up], ['prev', -up]]) {
      const expected = [0, 0.1, 0.5, 0.9, 1].map((part) => [0, sign * part + 0, -sign * part + 0]);
      assert.deepEqual(await slide(page, method), expected);
    }
  });
}

test('a key pressed during a slide acts at once, and reduced motion has no slide', async (t) => {
  const page = await app(t, { n: 4, step: 9 }, { reducedMotion: 'no-preference' });
  await press(page, 'PageDown', 3);
  assert.equal(await page.evaluate(() => el.state.step), 12);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  assert.equal(await page.evaluate(() => el.seek(39).then(() => el.shadowRoot.querySelector('.strip').getAnimations().length)), 0);
});

test('the opening steps leave goals waiting', async (t) => {
  const page = await app(t, { n: 4, step: 3, terms: 'on' });
  const picture = await see(page);
  assert.deepEqual([picture.waiting, picture.queens], [3, []]);
  assert.match(await page.locator('.tapes').textContent(), /U₃U₂U₁\|Us0.*D₁D₂D₃\|Ds₃/);
});

test('buttons and keys move by step, queen and solution, to the end and back', async (t) => {
  const page = await app(t, { n: 4 });
  await click(page, 'Step');
  await click(page, 'queen');
  await press(page, 'ArrowDown', 3);
  assert.equal(await step(page), 14);
  await click(page, 'solution');
  await click(page, 'Next');
  assert.equal((await see(page)).headline, 'Solution 1: Cs = [3,1,4,2]');
  await press(page, 'End');
  assert.match((await see(page)).headline, /2 answers in all/);
  await click(page, 'Back');
  assert.match((await see(page)).headline, /Solution 2/);
  await click(page, 'Restart');
  assert.equal(await step(page), 0);
  await page.getByLabel('Board size').selectOption('n = 3');
  await press(page, 'End');
  assert.match((await see(page)).headline, /no solution for n = 3/);
  await press(page, 'Home');
  await page.evaluate(() => el.seek(1));
  await click(page, 's(0)');
  assert.match((await see(page)).goal, /^pqs\(s\(s\(s\(0\)\)\),/);
  await press(page, '?');
  assert.match(await page.getByRole('dialog').textContent(), /PageDown.*Frühwirth.*Drabent/);
});

test('Space plays and pauses, also after a click, and play stops at the end', async (t) => {
  const page = await app(t, { n: 3 });
  await click(page, 'Step');
  await press(page, 'Space');
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await press(page, 'Space');
  await click(page, '20×');
  await click(page, 'Play');
  await page.waitForFunction(() => el.state.kind === 'done');
  await page.getByRole('button', { name: 'Play' }).waitFor();
});

test('calls in a row act in order, each with its event', async (t) => {
  const page = await app(t, { n: 4 });
  assert.deepEqual(await page.evaluate(async () => {
    const steps = [];
    el.addEventListener('step', (event) => steps.push(event.detail.step));
    await Promise.all([el.next(), el.seek(20n), el.prev(), el.next('solution'), el.seekSolution(9), el.next(), el.seek(0), el.seek(1e300)]);
    return steps;
  }), [1, 20, 19, 39, 97, 0, 97]);
  for (const [call, message] of [['seek(-1)', /step must be/], ['seek(1.5)', /step must be/], ['seekSolution(0)', /from 1/], ['next("row")', /step, queen, solution/]]) {
    await assert.rejects(page.evaluate(`el.${call}`), message);
  }
});

test('the URL follows the position and restores it', async (t) => {
  const page = await open(t, `${world.server.origin}/dist/index.html?n=6&solution=2&queens=5`);
  await press(page, 'ArrowRight', 3);
  const state = await page.evaluate(() => el.ready);
  await page.waitForURL(new RegExp(`step=${state.step}$`));
  await page.reload();
  assert.deepEqual(await page.evaluate(() => el.ready), state);
  await page.evaluate(() => { location.hash = 'n=5&queens=&step=21'; });
  await page.waitForFunction(() => el.state.columns.join() === '1,4,2,5,3');
});

test('a bad option gets a message and a working page', async (t) => {
  for (const [name, value] of [['n', 0], ['n', 99], ['n', 'abc'], ['step', -1], ['queens', 9], ['panels', '<b>x'], ['by', 'row']]) {
    const page = await app(t, { [name]: value });
    const error = await page.evaluate(() => el.error);
    assert.ok(error.includes(`option ${name} must be`) && error.includes(value), error);
    assert.equal(await page.getByRole('alert').textContent(), error);
    await press(page, 'ArrowRight');
    assert.deepEqual([await step(page), (await see(page)).tapes[0].length], [1, 8]);
  }
});

test('the page says so if wasm cannot start', async (t) => {
  const page = await visit(t, site(), { init: 'delete window.WebAssembly' });
  assert.match(await page.getByRole('alert').textContent(), /cannot start.*WebAssembly/);
  await assert.rejects(ready(page), /cannot start/);
});

test('at 1280×720 no text of the queens screen is under 16 px, and its code and sentence have 20', async (t) => {
  const sizes = (page, selector) => page.locator(selector).evaluateAll((texts) => texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a));
  for (const options of [{}, { step: 52 }, { n: 4, step: 15 }, { n: 12, solution: 1 }]) {
    const page = await app(t, options);
    const [all, large] = [await sizes(page, '.stage text'), await sizes(page, '.reason text, .goal text, .clause > text:not([text-anchor])')];
    assert.ok(large.length > 8 && Math.min(...all) > 15.95 && Math.min(...large) > 19.95, `${Math.min(...all)} ${Math.min(...large)}`);
  }
});

test('the screen fills its frame with no scrolling, and stacks on a phone', async (t) => {
  for (const [width, height] of [[1920, 1080], [1024, 768], [960, 700], [390, 844]]) {
    const page = await app(t, { n: 32, step: 2000 }, { viewport: { width, height } });
    const [board, tapes] = [await page.locator('.board').boundingBox(), await page.locator('.tapes').boundingBox()];
    assert.deepEqual(await page.evaluate(() => {
      const over = (node) => [node.scrollWidth > node.clientWidth, node.scrollHeight > node.clientHeight];
      return [document.documentElement, el.shadowRoot.querySelector('.root'), el.shadowRoot.querySelector('.stage')].map(over);
    }), [[false, false], [false, false], [false, width < 700]]);
    assert.ok(width > 700 || tapes.y > board.y + board.height - 5);
  }
});
