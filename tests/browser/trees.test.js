// The SLD tree and the derivation, by pointer and by keyboard.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { app, click, press, settle, step } = require('./support');

const current = (page) => page.locator('.sld').getByRole('button', { name: /the current step$/ });
const place = (page) => page.locator('.sld .query').last().boundingBox();
const option = (page, name) => page.evaluate((key) => new URLSearchParams(location.hash.slice(1)).get(key), name);

test('the SLD tree pans by drag, wheel and keys, and a node leads to its step', async (t) => {
  const page = await app(t, { n: 4, step: 13, panels: 'sld,controls' });
  assert.equal(await page.getByRole('button', { name: /^Centre/ }).count(), 0);
  await click(page, 'Unfold the tree');
  const start = await place(page);
  const lowered = async () => Math.round((await place(page)).y - start.y);

  const node = await page.getByRole('button', { name: /on the current branch/ }).last().boundingBox();
  await page.mouse.move(node.x + 20, node.y + 10);
  await page.mouse.down();
  await page.mouse.move(node.x + 20, node.y + 70, { steps: 3 });
  await page.mouse.up();
  await settle(page);
  assert.deepEqual([await lowered(), await step(page)], [60, 13]);
  await page.mouse.wheel(0, 40);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  assert.equal(await lowered(), 20);

  await page.getByRole('button', { name: /^Centre/ }).focus();
  await press(page, 'ArrowUp');
  assert.deepEqual([await lowered(), await step(page)], [100, 13]);
  await press(page, 'Enter');
  assert.equal(await lowered(), 0);

  await click(page, 'Show what is ahead');
  await click(page, /^Failure at depth 13, not reached yet/);
  assert.equal(await step(page), 14);
  await page.getByRole('button', { name: /on the current branch/ }).last().focus();
  await press(page, 'Enter');
  assert.equal(await step(page), 13);
  assert.equal(await current(page).count(), 1);

  await click(page, 'Zoom out to 70%');
  await page.waitForFunction(() => location.hash.includes('zoom'));
  assert.deepEqual(await Promise.all(['ahead', 'fold', 'zoom'].map((name) => option(page, name))), ['on', 'off', '70']);
});

test('a row of the derivation leads to its step, and axe finds no violation in either tree', async (t) => {
  const page = await app(t, { n: 4, step: 39, panels: 'menu,sld,derivation,controls', ahead: 'on' });
  await page.addScriptTag({ path: require.resolve('axe-core') });
  for (const [theme, at, width, height] of [['light', 39, 1280, 720], ['dark', 14, 1024, 768], ['light', 14, 390, 844]]) {
    await page.setViewportSize({ width, height });
    await page.evaluate((options) => (el.theme = options.theme, el.seek(options.at)), { theme, at });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
    assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), []);
  }
  await page.getByRole('button', { name: /^\(1\) pqs\(0,.* in S/ }).focus();
  await press(page, 'Enter');
  assert.equal(await step(page), 5);
});

test('a tree that stands alone is exported whole, and its PNG has the shape of its SVG', async (t) => {
  const page = await app(t, { n: 4, step: 13, panels: 'sld,controls' });
  const { answers, svg, png } = await page.evaluate(async () => {
    const text = await (await el.export('svg')).text();
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    const box = root.viewBox.baseVal;
    const image = await createImageBitmap(await el.export('png'));
    return { answers: root.querySelectorAll('.answer').length, svg: box.width / box.height, png: image.width / image.height };
  });
  assert.equal(answers, 2);
  assert.ok(Math.abs(png / svg - 1) < 0.01, `${png} against ${svg}`);
});
