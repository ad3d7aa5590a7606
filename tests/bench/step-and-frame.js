// A step and its frame, in the main thread's processor time. With BASELINE set to another build's dist/, the two take turns.
const assert = require('node:assert/strict');
const { join, resolve } = require('node:path');
const { pathToFileURL } = require('node:url');
const { median, milliseconds } = require('./figures');
const { SITE } = require('./pages');

const OPTIONS = { n: 8, step: 5000 };
const ROUNDS = 9;
const PRESSES = 100;
const WARM_UP_PRESSES = 30;
const MOST_SHARE_OF_BASELINE = 0.6;

/** Runs in the page. It presses a key, and waits until the frame that shows the step has been made. */
async function pressOnEachFrame(presses) {
  for (let press = 0; press < presses; press++) {
    const stepped = new Promise((done) => el.addEventListener('step', done, { once: true }));
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    await stepped;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  }
  return el.state.step;
}

async function timeOfStep(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const threadSeconds = async () => (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  await page.evaluate(pressOnEachFrame, WARM_UP_PRESSES);
  const start = await threadSeconds();
  const lastStep = await page.evaluate(pressOnEachFrame, PRESSES);
  const seconds = await threadSeconds() - start;
  assert.equal(lastStep, OPTIONS.step + WARM_UP_PRESSES + PRESSES);
  return (1000 * seconds) / PRESSES;
}

module.exports = async function* stepAndFrame(pages) {
  const baseline = process.env.BASELINE && pathToFileURL(join(resolve(process.env.BASELINE), 'index.html')).href;
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const rival = baseline && await pages.withSite(OPTIONS, timeOfStep, baseline);
    rounds.push({ rival, own: await pages.withSite(OPTIONS, timeOfStep, SITE) });
  }
  const what = 'a step and its frame, n = 8';
  yield { what, measured: milliseconds(median(rounds.map(({ own }) => own))) };
  if (!baseline) return;
  const share = median(rounds.map(({ own, rival }) => own / rival));
  yield {
    what: `${what}, as a share of the baseline's ${milliseconds(median(rounds.map(({ rival }) => rival)))}`,
    measured: share.toFixed(2),
    target: `${MOST_SHARE_OF_BASELINE} or less`,
    met: share <= MOST_SHARE_OF_BASELINE,
  };
};
