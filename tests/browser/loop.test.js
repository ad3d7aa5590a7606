const assert = require('node:assert/strict');
const { test } = require('node:test');
const { SCRIPT, click, host, press, step } = require('./support');
const { REVEALS, deckPage, walk } = require('./support/deck');

const LOOP = '<queen-layers n="4" from="6" to="8" loop="on"></queen-layers>';

/** Runs in the page: its timers go twenty times as fast, and `steps` lists the widget's moves. */
function init() {
  const wait = setTimeout;
  window.setTimeout = (act, ms, ...rest) => wait(act, ms / 20, ...rest);
  window.steps = [];
  addEventListener('step', ({ detail }) => window.steps.push(detail.step));
}

async function assertGoesRound(page) {
  await page.evaluate(() => window.steps.splice(0));
  await page.waitForFunction(() => window.steps.join().includes('7,8,6,7'));
}

/** The page's timers fire in order, so a loop that ran would have moved by the end of this one. */
async function assertRests(page) {
  const moves = await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve, 100))));
    window.steps.splice(0);
    await new Promise((resolve) => setTimeout(resolve, 4000));
    return window.steps;
  });
  assert.deepEqual(moves, []);
}

test('a loop plays by itself, rests out of sight, stops at a key and resumes with Play', async (t) => {
  const page = await host(t, `${SCRIPT}${LOOP}<div style="height:300vh"></div>`, { init });
  await assertGoesRound(page);
  await page.evaluate(() => scrollTo(0, 1500));
  await assertRests(page);
  await page.evaluate(() => {
    scrollTo(0, 0);
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  });
  await assertRests(page);
  await page.evaluate(() => delete document.hidden);
  await assertGoesRound(page);
  await page.locator('queen-layers').focus();
  await press(page, 'Home');
  await assertRests(page);
  assert.equal(await step(page), 6);
  await click(page, 'Play');
  await assertGoesRound(page);
});

for (const reveal of REVEALS) {
  test(`reveal.js ${reveal.version}: a loop takes no click, and plays only while its slide is shown`, async (t) => {
    const page = await host(t, deckPage(reveal, LOOP), { init });
    await assertRests(page);
    await walk(page, 'PageDown', 1);
    await assertGoesRound(page);
    assert.equal(await walk(page, 'PageDown', 1), '2:');
    await assertRests(page);
    await walk(page, 'PageUp', 1);
    await assertGoesRound(page);
  });
}
