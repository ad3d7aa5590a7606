// The zip of scripts/release, as somebody gets it who has neither the checkout nor a network.
/* global Reveal */
const assert = require('node:assert/strict');
const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { version } = require('../../package.json');
const { ROOT, fileUrl, folder, open, press, step } = require('../browser/support');
const { run } = require('./support');

const NAME = `queen-layers-${version}`;

test('the release zip', async (t) => {
  const zip = run(ROOT, 'scripts/release').trim();
  const downloads = folder(t);
  run(downloads, 'unzip', '-q', zip);
  const unpacked = join(downloads, NAME);
  const read = (name) => readFileSync(join(unpacked, name), 'utf8');

  await t.test('unpacks to one folder, and its read-me names all that is in it', () => {
    assert.deepEqual(readdirSync(downloads), [NAME]);
    const described = read('README.txt').match(/^[\w.-]+(?=(\/\S*)?\n {4})/gm);
    assert.deepEqual(['README.txt', ...described].sort(), readdirSync(unpacked).sort());
  });

  await t.test('its page opens from disk and steps', async (t) => {
    const page = await open(t, `${fileUrl(unpacked, 'index.html')}#n=4&step=38`, { offline: true });
    await press(page, 'ArrowRight');
    assert.equal(await step(page), 39);
    assert.deepEqual(await page.evaluate(() => el.state.columns), [3, 1, 4, 2]);
  });

  await t.test('its lecture opens from disk, and the clicker steps a widget', async (t) => {
    const page = await open(t, fileUrl(unpacked, 'lecture/index.html'), { offline: true });
    await page.waitForFunction(() => Reveal.isReady());
    assert.ok(await page.evaluate(() => Reveal.hasPlugin('notes')));
    const widget = page.locator('queen-layers[from][to]:not([predict], [loop], [claims])').first();
    const shownStep = () => widget.evaluate(async (shown) => (await shown.ready).step);
    await widget.evaluate((shown) => Reveal.slide(Reveal.getIndices(shown.closest('section')).h));
    const before = await shownStep();
    await press(page, 'PageDown');
    assert.ok(await shownStep() > before);
  });

  await t.test('has our licences, and those of reveal.js and of the crates in the wasm', () => {
    for (const name of ['LICENSE-MIT', 'LICENSE-APACHE']) {
      assert.equal(read(`licences/${name}.txt`), readFileSync(join(ROOT, name), 'utf8'));
    }
    const notices = read('licences/THIRD-PARTY.txt');
    assert.ok(notices.includes(readFileSync(join(ROOT, 'node_modules/reveal.js/LICENSE'), 'utf8').trim()));
    const titles = notices.match(/(?<==\n)\S+(?=.*\nLicence: )/g);
    // slab comes in only through other crates.
    for (const name of ['fitty', 'marked', 'Inter', 'JetBrains', 'yew', 'wasm-bindgen', 'slab']) assert.ok(titles.includes(name), name);
    // A macro, a crate for tests and our own crate.
    for (const name of ['yew-macro', 'fastrand', 'queen-layers']) assert.ok(!titles.includes(name), name);
  });
});
