const assert = require('node:assert/strict');
const { test } = require('node:test');
const { SCRIPT, app, open, visit, world } = require('./support');

const LOADED = ['Mono 400', 'Mono 700', 'Sans 400', 'Sans 700'].map((face) => `Queen Layers ${face} loaded`);

/** Runs in the page. Notes the document's fonts when the first widget first draws. */
function watchFirstDrawing() {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    new MutationObserver(() => {
      if (root.querySelector('.root')) window.atFirstDrawing ??= window.faces();
    }).observe(root, { childList: true, subtree: true });
    return root;
  };
  window.faces = () => [...document.fonts].map((face) => `${face.family.replaceAll('"', '')} ${face.weight} ${face.status}`).sort();
}

test('the fonts are loaded once, before anything is drawn, under a policy that allows no fonts', async (t) => {
  const widget = '<queen-layers n="4"></queen-layers>';
  const policy = { 'content-security-policy': "default-src 'self'; font-src 'none'; script-src 'self' 'wasm-unsafe-eval'" };
  const page = await open(t, world.server.add(SCRIPT + widget + SCRIPT + widget, policy), { init: watchFirstDrawing });
  assert.deepEqual(await page.evaluate(() => [window.atFirstDrawing, window.faces()]), [LOADED, LOADED]);
});

test('code is drawn in cells of the width that the layout assumes', async (t) => {
  const page = await app(t, { n: 4, step: 9 });
  const cells = await page.locator('svg text[font-family*=Mono]').evaluateAll((texts) => texts.map((text) => (
    text.getComputedTextLength() / text.getNumberOfChars() / Number(text.getAttribute('font-size'))
  )));
  assert.ok(cells.length > 0);
  assert.deepEqual(cells.filter((cell) => Math.abs(cell - 0.6) > 0.001), []);
});

test('an exported SVG brings fonts that the browser accepts', async (t) => {
  const page = await app(t, { n: 4, step: 9 });
  const svg = await page.evaluate(async () => (await el.export('svg')).text());
  const viewer = await visit(t, world.server.add(svg));
  const states = await viewer.evaluate(async () => [...await document.fonts.ready].map((face) => face.status));
  assert.deepEqual(states, ['loaded', 'loaded', 'loaded', 'loaded']);
});
