// One step, from the key press until its layout is done. The target is for the 95th percentile.
const assert = require('node:assert/strict');
const { median, milliseconds, quantile } = require('./figures');

const PRESSES_EACH_WAY = 150;
const KEYS = [...Array(PRESSES_EACH_WAY).fill('ArrowLeft'), ...Array(PRESSES_EACH_WAY).fill('ArrowRight')];

const MAIN_SCREEN = 'menu,board,layers,tapes,program,caption,controls';
/** Each is timed beside the whole main screen. */
const PANELS = ['tree', 'goals', 'unification', 'sld', 'derivation', 'specification'];

const CASES = [
  { n: 8, step: 5000, targetTime: 8 },
  { n: 12, step: 1e7, targetTime: 16 },
  { n: 32, step: 1e6, targetTime: 50 },
  ...PANELS.map((panel) => ({ n: 12, step: 1e7, targetTime: 16, panel })),
];

/** Runs in the page. It presses one key a frame. */
async function timePresses(keys) {
  const times = [];
  for (const key of keys) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    const stepped = new Promise((resolve) => el.addEventListener('step', resolve, { once: true }));
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    await stepped;
    // Asking for a box forces the layout.
    el.shadowRoot.querySelector('.caption').getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return { times, lastStep: el.state.step };
}

module.exports = async function* stepping(pages) {
  for (const { n, step, targetTime, panel } of CASES) {
    const options = panel ? { n, step, panels: `${MAIN_SCREEN},${panel}` } : { n, step };
    const { times, lastStep } = await pages.withSite(options, (page) => page.evaluate(timePresses, KEYS));
    assert.equal(lastStep, step);
    const slow = quantile(times, 0.95);
    yield {
      what: `one step, n = ${n}, near step ${step.toLocaleString('en')}${panel ? `, ${panel} open` : ''}`,
      measured: `${milliseconds(slow)} at the 95th percentile; median ${milliseconds(median(times))}`,
      target: milliseconds(targetTime),
      met: slow <= targetTime,
    };
  }
};
