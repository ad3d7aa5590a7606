// The core of stepping and embedding, in WebKitGTK.
const assert = require('node:assert/strict');
const { join } = require('node:path');
const { after, before, describe, test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { SANDBOX_HOST, assertSeeksAndExports } = require('./support/core');
const { REVEALS, deckPage, walk } = require('./support/deck');
const { drawn } = require('./support/drawn');
const { ROOT, serve } = require('./support/server');
const { launch, missing } = require('./support/webkit');

const SCRIPT = '<script src="/dist/queen-layers.js"></script>';

/** Runs in the page. WebDriver has no console, so the page keeps its own errors. */
async function start() {
  window.problems = [];
  addEventListener('error', (event) => window.problems.push(event.message));
  addEventListener('unhandledrejection', (event) => window.problems.push(String(event.reason)));
  window.el = document.querySelector('queen-layers');
  await el?.ready;
}

describe('WebKit', { skip: missing }, () => {
  let browser;
  let server;

  before(async () => {
    browser = await launch();
    server = await serve();
  });
  after(async () => {
    server?.close();
    await browser?.close();
  });

  async function open(t, url) {
    const { page } = browser;
    await page.goto(url);
    await page.evaluate(start);
    t.after(async () => assert.deepEqual(await page.evaluate(() => window.problems), []));
    return page;
  }

  test('the keys step from disk, the tapes slide, and the URL follows', async (t) => {
    const page = await open(t, `${pathToFileURL(join(ROOT, 'dist/index.html'))}#n=4&step=9`);
    await page.evaluate(async () => {
      window.slid = [];
      el.shadowRoot.addEventListener('transitionend', ({ target }) => target.matches('.strip') && window.slid.push(target));
      await new Promise(requestAnimationFrame);
    });
    await page.keyboard.press('PageDown');
    await page.waitForFunction(() => window.slid.length === 2 && location.hash.endsWith('step=10'));
    const picture = await page.evaluate(drawn);
    assert.deepEqual(picture.tapes, [[1, null, 2, null], [null, 2, null, null], [null, null, 1, 2]]);
    assert.deepEqual([picture.queens, picture.tried, picture.used, picture.clashed], [[[1, 1], [2, 3]], [[3, 1]], [4], [3]]);
    await page.keyboard.press('End');
    await page.waitForFunction(() => el.state.kind === 'done' && !el.shadowRoot.querySelector('.headline').textContent.startsWith('Queen'));
    assert.match((await page.evaluate(drawn)).headline, /2 answers/);
  });

  test('embedded widgets have a size, take keys only with the focus, seek far and export', async (t) => {
    const page = await open(t, server.add(`${SCRIPT}<div style="display:flex"><div><queen-layers n="12"></queen-layers></div></div>
      <queen-layers n="4"></queen-layers>${SCRIPT}`));
    assert.deepEqual(await page.evaluate(() => [el.offsetWidth, el.offsetHeight]), [960, 540]);
    await page.keyboard.press('ArrowRight');
    const { x, y, width, height } = await page.evaluate(() => el.shadowRoot.querySelector('.primary').getBoundingClientRect().toJSON());
    await page.mouse.click(x + width / 2, y + height / 2);
    await page.keyboard.press('ArrowRight');
    assert.deepEqual(await page.evaluate(() => [...document.querySelectorAll('queen-layers')].map((widget) => widget.state.step)), [2, 0]);
    await assertSeeksAndExports(page);
  });

  test('a sandboxed iframe obeys messages', async (t) => {
    const page = await open(t, server.add(SANDBOX_HOST));
    await page.waitForFunction(() => window.heard === 39);
  });

  test('a deck walks a range and the questions of Predict, and plays a loop', async (t) => {
    const slides = ['from="6" to="7"', 'from="5" to="6" predict="on"', 'from="1" to="2" loop="on"'];
    const page = await open(t, server.add(deckPage(REVEALS[1], ...slides.map((range) => `<queen-layers n="4" ${range}></queen-layers>`))));
    assert.equal(await walk(page, 'PageDown', 3), '1:6 1:7 2:5');
    assert.equal(await walk(page, 'PageUp', 1), '1:7');
    assert.equal(await walk(page, 'PageDown', 3), '2:5 2:6 3:1');
    await page.waitForFunction(() => deck.getCurrentSlide().querySelector('queen-layers').state.step === 2);
  });
});
