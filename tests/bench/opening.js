// From opening the page on disk to its first painted board, beside the time that swipl-wasm takes to start.
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { pathToFileURL } = require('node:url');
const { medianOfRuns, milliseconds } = require('./figures');
const { SITE } = require('./pages');

const SWIPL_PAGE = pathToFileURL(join(__dirname, 'swipl.html')).href;
/** A new browser context is busy starting for a while. */
const CONTEXT_START_TIME = 500;
/** Asking the page anything while it loads would slow it down. */
const UNDISTURBED_TIME = 1000;

/** Runs in the page. */
function watchFirstPaint() {
  window.readyAt = new Promise((resolve) => addEventListener('DOMContentLoaded', async () => {
    await document.querySelector('queen-layers').ready;
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  }));
}

async function timeOpening(page, url) {
  await sleep(CONTEXT_START_TIME);
  await page.goto(url, { waitUntil: 'commit' });
  await sleep(UNDISTURBED_TIME);
  return page.evaluate(() => window.readyAt);
}

async function timeFirstBoard(page) {
  await page.addInitScript(watchFirstPaint);
  return timeOpening(page, SITE);
}

module.exports = async function* opening(pages) {
  const ours = await medianOfRuns(() => pages.withBlank(timeFirstBoard));
  const theirs = await medianOfRuns(() => pages.withBlank((page) => timeOpening(page, SWIPL_PAGE)));
  yield {
    what: 'opening the page to the first painted board',
    measured: `${milliseconds(ours)}; swipl-wasm starts in ${milliseconds(theirs)}`,
    target: 'sooner than that',
    met: ours < theirs,
  };
};
