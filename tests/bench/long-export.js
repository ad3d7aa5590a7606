// An export of the most frames there can be must neither fill the machine's memory nor freeze the page.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { launch } = require('../browser/support/chromium');
const { megabytes, milliseconds } = require('./figures');
const { Pages } = require('./pages');

const FORMATS = ['pptx', 'gif', 'zip', 'beamer'];
const FRAMES = 500;
const TARGET_BYTES = 500e6;
const SAMPLE_MS = 250;

/** Runs in the page. A block is the gap between two ticks of a timer. */
async function watchExport(format) {
  const start = performance.now();
  let lastTick = start;
  let longestBlock = 0;
  const timer = setInterval(() => {
    longestBlock = Math.max(longestBlock, performance.now() - lastTick);
    lastTick = performance.now();
  }, 1);
  window.file = await el.export(format);
  clearInterval(timer);
  return { bytes: window.file.size, seconds: (performance.now() - start) / 1000, longestBlock };
}

/** Runs in the page. */
async function countFrames(format) {
  const bytes = await window.file.arrayBuffer();
  if (format !== 'gif') return new TextDecoder('latin1').decode(bytes).split(format === 'beamer' ? '\\only<' : 'PNG\r\n').length - 1;
  const decoder = new ImageDecoder({ data: bytes, type: 'image/gif' });
  await decoder.tracks.ready;
  let rests = 0;
  for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    if (image.duration >= 1e6) rests++;
    image.close();
  }
  return rests;
}

/** A field of the proportional set size: the process's own pages in memory, and its share of those it has with others. */
function bytesOfProcess(id, field) {
  try {
    return 1024 * Number(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8').match(new RegExp(`^${field}: +(\\d+)`, 'm'))?.[1] ?? 0);
  } catch (error) {
    // It has ended since it was listed.
    if (['ENOENT', 'ESRCH'].includes(error.code)) return 0;
    throw error;
  }
}

async function bytesOfBrowser(devtools, field = 'Pss') {
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  return processInfo.reduce((sum, { id }) => sum + bytesOfProcess(id, field), 0);
}

async function measure(browser, page, format) {
  const devtools = await browser.newBrowserCDPSession();
  const before = await bytesOfBrowser(devtools);
  assert.ok(before > 0);
  const exporting = page.evaluate(watchExport, format);
  let peak = before;
  let result;
  while (!result) {
    result = await Promise.race([exporting, new Promise((resolve) => setTimeout(resolve, SAMPLE_MS))]);
    peak = Math.max(peak, await bytesOfBrowser(devtools));
  }
  const mapped = await bytesOfBrowser(devtools, 'Pss_File');
  assert.equal(await page.evaluate(countFrames, format), FRAMES);
  const { bytes, seconds, longestBlock } = result;
  return {
    what: `peak memory of the browser in a ${format} export of ${FRAMES} frames`,
    measured: `${megabytes(peak)}, from ${megabytes(before)}, with ${megabytes(mapped)} of the browser's own program; a file of ${megabytes(bytes)} in ${seconds.toFixed(0)} s; longest block ${milliseconds(longestBlock)}`,
    target: megabytes(TARGET_BYTES),
    met: peak <= TARGET_BYTES,
  };
}

module.exports = async function* longExport() {
  if (process.platform !== 'linux') {
    console.error('longExport is left out: it reads memory from /proc, which only Linux has.');
    return;
  }
  for (const format of FORMATS) {
    // A browser of its own, which holds nothing of the export before.
    const browser = await launch();
    try {
      yield await new Pages(browser).withSite({ n: 8, to: FRAMES - 1 }, (page) => measure(browser, page, format));
    } finally {
      await browser.close();
    }
  }
};
