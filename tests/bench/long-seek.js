// A far seek on the engine must neither freeze the page nor fill its memory.
const assert = require('node:assert/strict');
const { megabytes, milliseconds } = require('./figures');
const { PROGRAM } = require('./search');

const STEPS = 1e8;
const TARGET_BLOCK = 50;
const TARGET_BYTES = 64e6;

/** Runs in the page. A block is the gap between two ticks of a timer. */
async function watchSeek(step) {
  let lastTick = performance.now();
  let longestBlock = 0;
  const timer = setInterval(() => {
    longestBlock = Math.max(longestBlock, performance.now() - lastTick);
    lastTick = performance.now();
  }, 1);
  const state = await el.seek(step);
  clearInterval(timer);
  return { reached: state.step, longestBlock, bytes: window.memory.buffer.byteLength };
}

module.exports = async function* longSeek(pages) {
  const { reached, longestBlock, bytes } = await pages.withSite({ n: 16, source: PROGRAM }, (page) => page.evaluate(watchSeek, STEPS));
  assert.equal(reached, STEPS);
  yield {
    what: `longest block in a seek of ${STEPS / 1e6} million steps`,
    measured: milliseconds(longestBlock),
    target: milliseconds(TARGET_BLOCK),
    met: longestBlock <= TARGET_BLOCK,
  };
  yield { what: 'wasm memory after it', measured: megabytes(bytes), target: megabytes(TARGET_BYTES), met: bytes <= TARGET_BYTES };
};
