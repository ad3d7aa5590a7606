// Searches near the limits, on the default screen: their time beside swipl-wasm, and the wasm memory that they leave.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { megabytes, milliseconds } = require('./figures');

const TARGET_BYTES = 256e6;
const SWIPL = '<script src="/node_modules/swipl-wasm/dist/swipl/swipl-bundle.js"></script>';
const WIDGETS = 12;
const FIBONACCI = readFileSync(join(__dirname, 'programs/fibonacci.pl'), 'utf8');
const FILL = ':- dynamic f/2.\nfill(0).\nfill(N) :- N > 0, assertz(f(N, a)), M is N - 1, fill(M).\n';

const SEARCHES = [
  { what: 'naive Fibonacci of 25', source: FIBONACCI, query: 'fib(25, 75025)' },
  { what: '100,000 asserts by backtracking', source: FILL, query: 'forall(between(1, 100000, N), assertz(f(N, a))), f(100000, a)' },
  { what: '100,000 asserts by recursion', source: FILL, query: 'fill(100000), f(1, a)' },
  { what: 'a list of 600,000 variables', source: FILL, query: 'length(_, 600000)' },
];

/** Runs in the page. */
async function answerWithSwipl({ source, query }) {
  const { prolog } = await window.SWIPL({ arguments: ['-q'] });
  await prolog.load_string(source);
  const start = performance.now();
  const { success } = prolog.query(`\\+ \\+ (${query})`).once();
  return { time: performance.now() - start, success };
}

/** Runs in the page. The memory is read after a few more moves, since each holds the old step until the new one is read. */
async function answerWithWidget({ source, query }) {
  const start = performance.now();
  Object.assign(el, { source, query });
  const { answers } = await el.seekSolution(1);
  const time = performance.now() - start;
  for (const move of ['prev', 'prev', 'next', 'next']) {
    await el[move]();
    await new Promise(requestAnimationFrame);
  }
  return { time, answers, bytes: window.memory.buffer.byteLength };
}

/** Runs in the page. Each widget has a recursion that never ends, and never repeats a goal. */
async function runAway(count) {
  const start = performance.now();
  const widget = '<queen-layers source="up(N) :- M is N+1, up(M)." query="up(0)" style="display:inline-block;width:300px;height:200px"></queen-layers>';
  document.body.innerHTML = widget.repeat(count);
  const widgets = [...document.querySelectorAll('queen-layers')];
  while (!widgets.every((one) => one.error)) await new Promise(requestAnimationFrame);
  return { time: performance.now() - start, bytes: window.memory.buffer.byteLength };
}

const memoryRow = (what, measured, bytes) => ({
  what,
  measured: `${measured}; ${megabytes(bytes)}`,
  target: megabytes(TARGET_BYTES),
  met: bytes <= TARGET_BYTES,
});

module.exports = async function* largeSearches(pages) {
  for (const search of SEARCHES) {
    const theirs = await pages.withHtml(SWIPL, (page) => page.evaluate(answerWithSwipl, search));
    const ours = await pages.withSite({}, (page) => page.evaluate(answerWithWidget, search));
    assert.deepEqual([ours.answers, theirs.success], [1, true]);
    yield memoryRow(search.what, `${milliseconds(ours.time)}; swipl-wasm ${milliseconds(theirs.time)}`, ours.bytes);
  }
  const { time, bytes } = await pages.withSite({}, (page) => page.evaluate(runAway, WIDGETS));
  yield memoryRow(`${WIDGETS} widgets with an endless recursion, until all have a message`, milliseconds(time), bytes);
};
