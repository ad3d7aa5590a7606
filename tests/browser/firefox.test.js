// The core of stepping and embedding, in Firefox.
const assert = require('node:assert/strict');
const { join } = require('node:path');
const { after, before, test } = require('node:test');
const { pathToFileURL } = require('node:url');
const puppeteer = require('puppeteer-core');
const { SANDBOX_HOST, assertSeeksAndExports } = require('./support/core');
const { REVEALS, deckPage, place } = require('./support/deck');
const { drawn } = require('./support/drawn');
const { find } = require('./support/find');
const { ROOT, serve } = require('./support/server');

let browser;
let server;

before(async () => {
  [browser, server] = await Promise.all([puppeteer.launch({ browser: 'firefox', executablePath: find('firefox') }), serve()]);
});
after(async () => {
  await browser.close();
  server.close();
});

async function open(t, url) {
  const [page, problems] = [await browser.newPage(), []];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.setViewport({ width: 1280, height: 720 });
  await page.goto(url);
  await page.evaluate(async () => { await (window.el = document.querySelector('queen-layers'))?.ready; });
  return page;
}

test('Firefox: the keys step from disk, the tapes slide, and the URL follows', async (t) => {
  const page = await open(t, `${pathToFileURL(join(ROOT, 'dist/index.html'))}#n=4&step=9`);
  await page.evaluate(() => {
    window.slid = [];
    el.shadowRoot.addEventListener('transitionend', ({ target }) => target.matches('.strip') && window.slid.push(target));
  });
  await page.keyboard.press('PageDown');
  await page.waitForFunction(() => window.slid.length === 2 && location.hash.endsWith('step=10'));
  const picture = await page.evaluate(drawn);
  assert.deepEqual(picture.tapes, [[1, null, 2, null], [null, 2, null, null], [null, null, 1, 2]]);
  assert.deepEqual([picture.queens, picture.tried, picture.used, picture.clashed], [[[1, 1], [2, 3]], [[3, 1]], [4], [3]]);
  await page.keyboard.press('End');
  assert.match((await page.evaluate(drawn)).headline, /2 answers/);
});

test('Firefox: embedded widgets take keys only with the focus, seek far and export', async (t) => {
  const script = '<script src="/dist/queen-layers.js"></script>';
  const page = await open(t, server.add(`${script}<queen-layers n="12"></queen-layers><queen-layers n="4"></queen-layers>${script}`));
  await page.keyboard.press('ArrowRight');
  await (await page.$('queen-layers >>> .primary')).click();
  await page.keyboard.press('ArrowRight');
  assert.deepEqual(await page.$$eval('queen-layers', (all) => all.map((widget) => widget.state.step)), [2, 0]);
  await assertSeeksAndExports(page);
});

test('Firefox: a sandboxed iframe obeys messages', async (t) => {
  const page = await open(t, server.add(SANDBOX_HOST));
  await page.waitForFunction(() => window.heard === 39);
});

test('Firefox: a deck walks the range and goes on', async (t) => {
  const page = await open(t, server.add(deckPage(REVEALS[1], '<queen-layers n="4" from="6" to="7"></queen-layers>')));
  const places = [await page.evaluate(place)];
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp']) {
    await page.keyboard.press(key);
    places.push(await page.evaluate(place));
  }
  assert.deepEqual(places, [[0, null], [1, 6], [1, 7], [2, null], [1, 7]]);
});
