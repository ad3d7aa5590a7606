// The build as on a machine that has only Rust and Trunk, and whose Git likes CRLF.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { existsSync, readFileSync, readdirSync, symlinkSync, writeFileSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { test } = require('node:test');
const { ROOT, fileUrl, folder, open } = require('../browser/support');
const { IN_COPY, repository, run } = require('./support');

// wasm-bindgen is here only if Trunk has not got its own, and wasm-ld-22 only with Debian's Rust.
const BARE_PROGRAMS = ['cargo', 'rustc', 'trunk', 'wasm-bindgen', 'cc', 'ld', 'wasm-ld-22'];

/** A folder of links to those programs, to be the whole PATH. */
function barePath(t) {
  const path = folder(t);
  for (const program of BARE_PROGRAMS) {
    const found = process.env.PATH.split(delimiter).map((entry) => join(entry, program)).find(existsSync);
    if (found) symlinkSync(found, join(path, program));
  }
  return path;
}

function cloneWithAutocrlf(t) {
  const clone = folder(t);
  run(clone, 'git', 'clone', '-q', '--config', 'core.autocrlf=true', repository(t), '.');
  // Cargo's settings are not in Git, and say where the wasm target is if it did not come from rustup.
  if (existsSync(join(ROOT, '.cargo'))) symlinkSync(join(ROOT, '.cargo'), join(clone, '.cargo'));
  return clone;
}

function build(checkout, PATH) {
  execFileSync('trunk', ['build'], { cwd: checkout, env: { ...IN_COPY, PATH }, stdio: 'pipe' });
  return readFileSync(join(checkout, 'dist/queen-layers.js'));
}

test('a clone with core.autocrlf=true builds with a bare PATH', async (t) => {
  const checkout = cloneWithAutocrlf(t);
  const path = barePath(t);
  const script = build(checkout, path);

  await t.test('its files keep their line endings, so its scripts and tests are the same', () => {
    const converted = run(checkout, 'git', 'ls-files', '--eol').split('\n').filter((line) => /w\/(crlf|mixed)/.test(line));
    assert.deepEqual(converted, []);
  });

  await t.test('the site runs, and so does its one-file copy', async (t) => {
    assert.deepEqual(readdirSync(join(checkout, 'dist')).sort(), ['index.html', 'queen-layers.d.ts', 'queen-layers.js']);
    const site = await open(t, `${fileUrl(checkout, 'dist/index.html')}#n=4&solution=1`);
    const copyPath = join(folder(t), 'copy.html');
    writeFileSync(copyPath, await site.evaluate(async () => (await el.export('html')).text()));
    for (const page of [site, await open(t, fileUrl(copyPath))]) {
      assert.deepEqual(await page.evaluate(() => el.state.columns), [3, 1, 4, 2]);
    }
  });

  // Cargo does not read these files, so the wasm is not compiled again.
  await t.test('glue saved with CRLF gives the same script, as do npm packages without Node', () => {
    const glue = readdirSync(join(checkout, 'static'), { recursive: true }).filter((name) => name.endsWith('.js'));
    for (const file of ['Trunk.toml', 'index.html', ...glue.map((name) => join('static', name))]) {
      const text = readFileSync(join(checkout, file), 'utf8');
      writeFileSync(join(checkout, file), text.replaceAll('\n', '\r\n'));
    }
    symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'));
    assert.ok(build(checkout, path).equals(script));
  });
});
