// Hosts that give the element an odd box, rewrite its script, or have no browser.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { buildSync } = require('esbuild');
const { ROOT, SCRIPT, app, fileUrl, folder, host, open, see } = require('./support');

const BUILT = join(ROOT, 'dist/queen-layers.js');
const WIDGET = '<queen-layers n="4" solution="1"></queen-layers>';

const sizes = (page) => page.locator('queen-layers').evaluateAll((all) => all.map((one) => [one.offsetWidth, one.offsetHeight]));

test('it has a size in a parent that shrinks to fit, and stands upright only on a phone', async (t) => {
  const page = await host(t, `${SCRIPT}<body style="margin:0">
    <div style="display:flex"><div>${WIDGET}</div></div>
    <div style="display:grid;grid-template-columns:1fr 1fr"><div>${WIDGET}</div></div>
    <queen-layers n="4" style="height:300px"></queen-layers>`);
  assert.deepEqual(await sizes(page), [[960, 540], [640, 360], [1280, 300]]);
  await page.setViewportSize({ width: 640, height: 360 });
  assert.deepEqual(await sizes(page), [[640, 360], [320, 180], [640, 300]]);
  await page.setViewportSize({ width: 400, height: 800 });
  assert.deepEqual(await sizes(page), [[400, 640], [200, 320], [400, 300]]);
});

test('at 640×360 the layers and the controls are in sight', async (t) => {
  const page = await app(t, { n: 4, step: 12 }, { viewport: { width: 640, height: 360 } });
  const stage = await page.locator('.stage').boundingBox();
  for (const [part, bottom] of [['g.board', stage.y + stage.height], ['g.layers', stage.y + stage.height], ['.controls', 360]]) {
    const box = await page.locator(part).first().boundingBox();
    assert.ok(box.height > 0 && box.y + box.height <= bottom + 1, `${part} ends at ${box.y + box.height}`);
  }
});

test('it can be imported where there is no document', () => {
  const program = `import ${JSON.stringify(fileUrl(BUILT))}; console.log(typeof QueenLayers)`;
  assert.equal(execFileSync(process.execPath, ['--input-type=module', '--eval', program], { encoding: 'utf8' }), 'undefined\n');
});

test('One HTML file starts after a bundler has rewritten the script, and so does its own copy', async (t) => {
  const path = folder(t);
  // For this target esbuild moves the classes' private fields into helpers outside the script.
  buildSync({ entryPoints: [BUILT], outfile: join(path, 'bundle.js'), bundle: true, minify: true, keepNames: true, target: 'es2020' });
  let markup = `<script src="bundle.js"></script>${WIDGET}`;
  for (const name of ['bundled.html', 'copy.html', 'copy-of-copy.html']) {
    writeFileSync(join(path, name), markup);
    const page = await open(t, fileUrl(path, name));
    assert.equal((await see(page)).headline, 'Solution 1: Cs = [3,1,4,2]', name);
    markup = await page.evaluate(async () => (await el.export('html')).text());
  }
});
