// One step, from the key press until its layout is done.
const assert = require('node:assert/strict');
const { median, milliseconds, quantile } = require('./figures');

const PRESSES_EACH_WAY = 150;
const KEYS = [...Array(PRESSES_EACH_WAY).fill('ArrowLeft'), ...Array(PRESSES_EACH_WAY).fill('ArrowRight')];

const MAIN_SCREEN = 'menu,board,layers,tapes,program,caption,controls';
/** What the menu's views keep beside their panel. */
const COMPANIONS = 'menu,board,program,caption,controls';

const inView = (panel) => ({ n: 12, step: 1e7, panels: `${COMPANIONS},${panel}`, note: `${panel} as Views opens it` });
const besideAll = (panel) => ({ n: 12, step: 1e7, panels: `${MAIN_SCREEN},${panel}`, note: `${panel} beside the whole main screen` });

const CASES = [
  { n: 8, step: 5000 },
  { n: 12, step: 1e7 },
  { n: 32, step: 1e6 },
  ...['goals', 'unification', 'sld', 'derivation'].map(inView),
  ...['tree', 'specification', 'sld', 'derivation'].map(besideAll),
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
  for (const { n, step, panels = '', note } of CASES) {
    const { times, lastStep } = await pages.withSite({ n, step, panels }, (page) => page.evaluate(timePresses, KEYS));
    assert.equal(lastStep, step);
    const slow = quantile(times, 0.95);
    yield {
      what: `one step, n = ${n}, near step ${step.toLocaleString('en')}${note ? `, ${note}` : ''}`,
      measured: `${milliseconds(slow)} at the 95th percentile; median ${milliseconds(median(times))}`,
    };
  }
};
