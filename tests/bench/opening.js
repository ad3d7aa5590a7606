// From opening the page on disk to its first painted board.
const { setTimeout: sleep } = require('node:timers/promises');
const { medianOfRuns, milliseconds } = require('./figures');
const { SITE } = require('./pages');

const TARGET_TIME = 200;
/** A new browser context is busy starting for a while. */
const CONTEXT_START_TIME = 500;
/** Asking the page anything while it loads would slow it down. */
const UNDISTURBED_TIME = 1000;

/** Runs in the page. */
function watchFirstPaint() {
  window.paintedAt = new Promise((resolve) => addEventListener('DOMContentLoaded', async () => {
    await document.querySelector('queen-layers').ready;
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  }));
}

async function timeOpening(page) {
  await page.addInitScript(watchFirstPaint);
  await sleep(CONTEXT_START_TIME);
  await page.goto(SITE, { waitUntil: 'commit' });
  await sleep(UNDISTURBED_TIME);
  return page.evaluate(() => window.paintedAt);
}

module.exports = async function* opening(pages) {
  const time = await medianOfRuns(() => pages.withBlank(timeOpening));
  yield {
    what: 'opening the page to the first painted board',
    measured: milliseconds(time),
    target: milliseconds(TARGET_TIME),
    met: time <= TARGET_TIME,
  };
};
