// What the style sheets must keep in sight, and out of it, in frames of several sizes.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { ROOT, SCRIPT, app, click, host, press, step } = require('./support');

test('in a low frame a drawer stands beside the picture, at its full height', async (t) => {
  const page = await app(t, { n: 4, step: 7 }, { viewport: { width: 640, height: 360 } });
  await click(page, 'Search map');
  const stage = await page.locator('.stage').boundingBox();
  const drawer = await page.locator('.drawer').boundingBox();
  assert.ok(drawer.x >= stage.x + stage.width && drawer.height > 200, JSON.stringify(drawer));
});

test('on a laptop every query of an example is in sight', async (t) => {
  const source = readFileSync(join(ROOT, 'crates/stepper/src/examples/grammar.pl'), 'utf8');
  const page = await app(t, { source }, { viewport: { width: 1366, height: 768 } });
  const hidden = await page.locator('.offers').evaluate((row) => [row.scrollWidth - row.clientWidth, row.scrollHeight - row.clientHeight]);
  assert.deepEqual(hidden, [0, 0]);
});

test('beside the editor, the tree of a small search is whole', async (t) => {
  const source = readFileSync(join(ROOT, 'crates/stepper/src/examples/cut.pl'), 'utf8');
  const page = await app(t, { source, query: 'cheapest(5, Way)', solution: 1 }, { viewport: { width: 1366, height: 768 } });
  const card = await page.locator('g.sld .window > rect').first().boundingBox();
  const nodes = await page.getByRole('button', { name: /^(Query|Answer) at depth/ }).all();
  assert.equal(nodes.length, 7);
  for (const node of nodes) {
    const box = await node.boundingBox();
    assert.ok(box.x >= card.x && box.x + box.width <= card.x + card.width, JSON.stringify(box));
    assert.ok(box.y >= card.y && box.y + box.height <= card.y + card.height, JSON.stringify(box));
  }
});

test('an embed is framed when Tab leads to it, and not when a clicker follows a click', async (t) => {
  const page = await host(t, `${SCRIPT}<button>before</button><queen-layers n="4" style="width: 900px"></queen-layers>`);
  const isFramed = () => page.locator('.root').evaluate((root) => getComputedStyle(root, '::after').content !== 'none');
  await click(page, 'Step');
  await press(page, 'PageDown');
  assert.deepEqual([await step(page), await isFramed()], [2, false]);
  await click(page, 'before');
  await press(page, 'Tab');
  assert.equal(await isFramed(), true);
});

async function assertAboveTheFold(page, part) {
  const drawer = await page.locator('.drawer').boundingBox();
  const box = await page.locator(part).boundingBox();
  assert.ok(box.y + box.height <= drawer.y + drawer.height, `${part}: ${JSON.stringify(box)}`);
}

test('in a low frame Share has its whole preview in sight, with the four choices and the link', async (t) => {
  const page = await app(t, { n: 4, step: 7 }, { viewport: { width: 640, height: 360 } });
  await click(page, 'Share');
  await assertAboveTheFold(page, '.preview');
  await assertAboveTheFold(page, '.kinds');
  await assertAboveTheFold(page, '[aria-label=Link]');
});

test('in a small frame, Edit brings the whole editor into sight', async (t) => {
  for (const viewport of [{ width: 640, height: 360 }, { width: 390, height: 664 }]) {
    const page = await app(t, { n: 4 }, { viewport });
    await click(page, 'Edit');
    const [stage, editor] = [await page.locator('.stage').boundingBox(), await page.locator('.editor').boundingBox()];
    assert.ok(editor.y >= stage.y - 1 && editor.y + editor.height <= stage.y + stage.height + 1, JSON.stringify([stage, editor]));
  }
});
