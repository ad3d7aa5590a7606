// Skip-ahead beside a bare count of the solutions.
const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const { ROOT } = require('../browser/support/server');
const { milliseconds } = require('./figures');
const { timeSearch, timeWidget } = require('./search');

const N = 13;
const ANSWERS = 73712;
const TARGET_RATIO = 3;

/** Runs in the page. */
function countBare({ wasm, n }) {
  window.bare ??= new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(wasm))).exports;
  const start = performance.now();
  const answers = window.bare.count(2 ** n - 1, 0, 0, 0);
  return { time: performance.now() - start, answers };
}

module.exports = async function* skipAhead(pages) {
  const wasm = [...execFileSync(join(ROOT, 'node_modules/.bin/wasm-as'), [join(__dirname, 'count.wat'), '-o', '-'])];
  const bare = await pages.withHtml('', (page) => timeSearch(page, countBare, { wasm, n: N }, ANSWERS));
  const ours = await timeWidget(pages, { attributes: { n: N }, answers: ANSWERS });
  const ratio = ours / bare;
  yield {
    what: `skip-ahead to the end, n = ${N}`,
    measured: `${milliseconds(ours)}; bare count ${milliseconds(bare)}: ${ratio.toFixed(1)}×`,
    target: `within ${TARGET_RATIO}×`,
    met: ratio <= TARGET_RATIO,
  };
};
