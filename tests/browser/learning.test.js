// The tour, predict, explore, and access for everyone.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { SCRIPT, app, click, host, point, press, ready, see, site, step } = require('./support');

const spoken = (page) => page.locator('[aria-live]').textContent();

test('only a bare page of its own invites a newcomer to the tour', async (t) => {
  const invitations = (page) => page.locator('.invitation').count();
  const framed = await host(t, `${SCRIPT}<queen-layers></queen-layers><iframe src="${site()}"></iframe>`);
  await ready(framed.frames()[1]);
  assert.deepEqual([await invitations(framed), await invitations(framed.frames()[1]), await invitations(await app(t, { n: 4 }))], [0, 0, 0]);
  const page = await app(t, {});
  assert.equal(await invitations(page), 1);
  await page.locator('.invitation > button').click();
  await click(page, 'Tour');
  assert.match(await page.locator('.coach .count').textContent(), /^1 of/);
  assert.equal(await invitations(page), 0);
});

test('the list of views works by keyboard, closes with Escape, and its choice is in the link', async (t) => {
  const page = await app(t, { n: 4, step: 9 });
  const views = page.getByRole('button', { name: 'Views' });
  await views.press('Enter');
  await press(page, 'Escape');
  assert.equal(await views.getAttribute('aria-expanded'), 'false');
  await views.press('Enter');
  await press(page, 'Tab', 3);
  await press(page, 'Enter');
  await page.waitForURL(/panels=menu,board,program,caption,goals,controls/);
  await press(page, 'ArrowRight');
  assert.equal(await step(page), 10);
});

test('predict asks of the slide and of the queen, and explains a wrong guess', async (t) => {
  const page = await app(t, { n: 4, step: 9, predict: 'on' });
  assert.match(await spoken(page), /^Row 2 has 2 in cell 3 of Ds\. Where will row 3 have it\?/);
  assert.deepEqual((await see(page)).layers[2][2], [null, null, null, null]);
  await click(page, '2');
  assert.equal(await spoken(page), 'No. One row down, Ds slides 1 to the right, so 2 is in cell 4.');
  assert.deepEqual((await see(page)).tapes[2], [null, null, 1, 2]);
  await press(page, 'PageDown');
  await point(page, 'click', 4, 3, 2);
  assert.equal(await spoken(page), 'No. Column 2 is attacked: queen 2 holds this up-diagonal. Queen 3 has no column left.');
  assert.equal(await step(page), 14);
});

test('pointing lights up the counterparts, and a click looks from that row', async (t) => {
  const page = await app(t, { step: 52 });
  await point(page, 'move', 8, 2, 3);
  assert.match(await page.locator('.numbers').textContent(), /Queen 2, column 3\. Seen from row 4: up-diagonal 1, down-diagonal 5/);
  assert.deepEqual([await page.locator('.cell:has(.lit)').allTextContents(), await page.locator('.layer .lit path').count()], [['2', '2', '2'], 8 + 4 + 7 + 3]);
  await point(page, 'click', 8, 6, 1);
  assert.deepEqual((await see(page)).tapes.slice(1).map((tape) => tape.indexOf(3) + 1), [2, 8]);
  await press(page, 'ArrowRight');
  assert.deepEqual([await step(page), await page.locator('.numbers').count()], [53, 0]);
});

test('the board can be explored by keyboard and by touch', async (t) => {
  const page = await app(t, { step: 52, panels: 'board,tapes' }, { hasTouch: true });
  for (const key of ['Tab', 'ArrowUp', 'ArrowRight']) await press(page, key);
  assert.match(await spoken(page), /^Queen 3, column 5/);
  await press(page, 'Enter');
  assert.match(await spoken(page), /As row 3 sees them.*Us: 2 in cell 2, 3 in cell 5/);
  await point(page, 'tap', 8, 1, 1);
  assert.match(await page.locator('.numbers').textContent(), /Queen 1, column 1\. Seen from row 1/);
});

test('a screen reader hears each step once, and play only when it stops', async (t) => {
  const page = await app(t, { n: 3 });
  await page.locator('[aria-live]').evaluate((region) => {
    window.heard = [];
    new MutationObserver(() => window.heard.push(region.textContent)).observe(region, { subtree: true, characterData: true, childList: true });
  });
  await press(page, 'ArrowRight', 2);
  await click(page, '20×');
  await click(page, 'Play');
  await page.waitForFunction(() => el.state.kind === 'done');
  assert.deepEqual((await page.evaluate(() => window.heard)).map((text) => text.split('.')[0]), ['Step 1', 'Step 2', 'Step 34']);
});

test('every control can be reached with Tab, and shows its focus', async (t) => {
  const page = await app(t, { n: 4, step: 9 });
  const count = await page.locator('button, select, input, [tabindex="0"]').count();
  const reached = new Set();
  for (let index = 0; index < count; index++) {
    await press(page, 'Tab');
    const [place, ringed] = await page.evaluate(() => {
      const { activeElement } = el.shadowRoot;
      const ring = getComputedStyle(activeElement).outlineStyle !== 'none' || getComputedStyle(activeElement.parentNode, '::after').borderTopStyle === 'solid';
      return [[...el.shadowRoot.querySelectorAll('button, select, input, [tabindex="0"]')].indexOf(activeElement), ring];
    });
    assert.ok(ringed && place >= 0);
    reached.add(place);
  }
  assert.equal(reached.size, count);
});

for (const [name, theme, context] of [
  ['light', 'light', {}],
  ['dark', 'dark', {}],
  ['a phone', 'light', { viewport: { width: 390, height: 844 } }],
  ['200% zoom', 'light', { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 }],
]) {
  test(`axe finds no violation in any panel: ${name}`, async (t) => {
    const page = await app(t, { n: 4, step: 39, theme, by: 'bad' }, context);
    await page.addScriptTag({ path: require.resolve('axe-core') });
    const audit = async (after) => {
      const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], after);
    };
    await audit('opening');
    for (const button of [
      'Close this message', 'Views', 'Search map', 'All solutions', 'Group by symmetry', 'Check it yourself', 'Any atom', 'An attack', 'Fill in', 'Proof',
      'Example', /^Last: page/, 'Close the proof',
      'Edit', 'Share', 'Share', /^Keys/, /^Keys/, 'Predict', 'Show', 'Tour',
    ]) {
      await click(page, button);
      await audit(String(button));
    }
  });
}
