// Memory after as many steps as an hour of play takes, and after as many again.
const assert = require('node:assert/strict');
const { megabytes } = require('./figures');

const STEPS_AN_HOUR = 3600;
const ALLOWED_GROWTH = 1.05;

/** Runs in the page. */
async function takeSteps(count) {
  for (let taken = 0; taken < count; taken++) {
    await el.next();
    await new Promise((resolve) => setTimeout(resolve));
  }
}

async function bytesAfterAnHour(page) {
  await page.evaluate(takeSteps, STEPS_AN_HOUR);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const scriptHeap = await devtools.send('Runtime.getHeapUsage');
  const wasmBytes = await page.evaluate(() => window.memory.buffer.byteLength);
  return scriptHeap.usedSize + wasmBytes;
}

module.exports = async function* anHour(pages) {
  yield pages.withSite({ n: 8 }, async (page) => {
    const first = await bytesAfterAnHour(page);
    const second = await bytesAfterAnHour(page);
    assert.equal(await page.evaluate(() => el.state.step), 2 * STEPS_AN_HOUR);
    return {
      what: 'wasm and script memory after 3,600 and 7,200 steps',
      measured: `${megabytes(first)}, ${megabytes(second)}`,
      target: 'flat',
      met: second < first * ALLOWED_GROWTH,
    };
  });
};
