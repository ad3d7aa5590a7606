// The benchmarks of docs/performance.md. Each checks that it got the right result, and none is a test.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { cpus } = require('node:os');
const { join } = require('node:path');
const { gzipSync } = require('node:zlib');
const { launch } = require('../browser/support/chromium');
const { ROOT, serve } = require('../browser/support/server');

const PROGRAM = readFileSync(join(ROOT, 'src/queens/peano.pl'), 'utf8');
const RUNS = 9;
const quantile = (values, q) => values.toSorted((a, b) => a - b)[Math.floor(q * (values.length - 1))];
const ms = (value) => `${value.toPrecision(3)} ms`;
const query = (n) => `pqs(${'s('.repeat(n)}0${')'.repeat(n)},[${Array(n).fill('_')}],_,_)`;
const report = (what, figure, target, met) => console.log(`| ${what} | ${figure} | ${target} | ${met ? 'yes' : 'NO'} |`);

let browser;
let server;

async function visit(url, use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  // The wasm's memory is private to the bundle, so it is caught as it is made.
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const made = await instantiate(...args);
      window.memory ??= (made.instance ?? made).exports.memory;
      return made;
    };
  });
  await page.goto(url);
  const result = await use(page);
  await page.close();
  return result;
}

const app = (options, use) => visit(`file://${ROOT}/dist/index.html#${options}`, async (page) => {
  await page.evaluate(() => (window.el = document.querySelector('queen-layers')).ready);
  return use(page);
});

/** The median time of `run`, which returns how many answers it found. */
async function timed(page, run, argument, answers) {
  const times = [];
  for (let round = 0; round < RUNS; round++) {
    const [time, found] = await page.evaluate(run, argument);
    assert.equal(found, answers);
    times.push(time);
  }
  return quantile(times, 0.5);
}

/** An element outside the document draws nothing. A program given as `source` gets no skip-ahead. */
const toTheEnd = (n, source, answers) => app('panels=board', (page) => timed(page, async ([n, source]) => {
  // The clock is too coarse for one small search.
  const [repeats, start] = [n < 9 ? 100 : 1, performance.now()];
  let last;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const widget = document.createElement('queen-layers');
    widget.setAttribute('n', n);
    widget.setAttribute('source', source);
    last = await widget.seek(Infinity);
  }
  return [(performance.now() - start) / repeats, last.answers];
}, [n, source], answers));

async function engine() {
  const swipl = await visit(server.add('<script src="/node_modules/swipl-wasm/dist/swipl/swipl-bundle.js"></script>'), async (page) => {
    await page.evaluate(async (program) => {
      window.prolog = (await window.SWIPL({ arguments: ['-q'] })).prolog;
      await window.prolog.load_string(program);
    }, PROGRAM);
    return timed(page, (goal) => {
      const start = performance.now();
      const { N } = window.prolog.query(`aggregate_all(count, ${goal}, N)`).once();
      return [performance.now() - start, N];
    }, query(11), 2680);
  });
  const ours = await toTheEnd(11, PROGRAM, 2680);
  report('engine, all answers, n = 11', `${ms(ours)}; swipl-wasm ${ms(swipl)}: ${(swipl / ours).toFixed(1)}×`, '2×', swipl >= 2 * ours);

  const tau = await visit(server.add('<script src="/node_modules/tau-prolog/modules/core.js"></script>'), (page) => timed(page, async ([program, goal]) => {
    const session = window.pl.create(1e9);
    await new Promise((success) => session.consult(program, { success }));
    await new Promise((success) => session.query(`findall(x, ${goal}, L).`, { success }));
    const start = performance.now();
    const answer = await new Promise((success) => session.answer({ success }));
    return [performance.now() - start, answer.lookup('L').toJavaScript().length];
  }, [PROGRAM, query(7)], 40));
  const small = await toTheEnd(7, PROGRAM, 40);
  report('the same, n = 7', `${ms(small)}; Tau Prolog ${ms(tau)}: ${(tau / small).toFixed(0)}×`, '200×', tau >= 200 * small);
}

async function skipAhead() {
  const wasm = execFileSync(join(ROOT, 'node_modules/.bin/wasm-as'), [join(__dirname, 'count.wat'), '-o', '-']);
  const bare = await visit(server.add(''), (page) => timed(page, (bytes) => {
    window.bare ??= new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes))).exports;
    const start = performance.now();
    const found = window.bare.count(2 ** 13 - 1, 0, 0, 0);
    return [performance.now() - start, found];
  }, [...wasm], 73712));
  const ours = await toTheEnd(13, '', 73712);
  report('skip-ahead to the end, n = 13', `${ms(ours)}; bare count ${ms(bare)}: ${(ours / bare).toFixed(1)}×`, 'within 3×', ours <= 3 * bare);
}

async function stepping() {
  for (const [n, step, target, drawer] of [[8, 5000, 8], [12, 1e7, 16], [32, 1e6, 50], [12, 1e7, 16, 'Tree']]) {
    const times = await app(`n=${n}&step=${step}`, async (page) => {
      if (drawer) await page.getByRole('button', { name: drawer }).click();
      return page.evaluate(async (from) => {
        const times = [];
        for (const key of [...Array(150).fill('ArrowLeft'), ...Array(150).fill('ArrowRight')]) {
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          const start = performance.now();
          const stepped = new Promise((resolve) => el.addEventListener('step', resolve, { once: true }));
          document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
          await stepped;
          el.shadowRoot.querySelector('.caption').getBoundingClientRect();
          times.push(performance.now() - start);
        }
        return el.state.step === from && times;
      }, step);
    });
    const slow = quantile(times, 0.95);
    report(`one step, n = ${n}, near step ${step.toLocaleString('en')}${drawer ? ', tree open' : ''}`, ms(slow), `${target} ms`, slow <= target);
  }
}

async function longSeek() {
  const [gap, bytes] = await app(`n=16&source=${encodeURIComponent(PROGRAM)}`, (page) => page.evaluate(async () => {
    let [last, longest] = [performance.now(), 0];
    const beat = setInterval(() => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }, 1);
    await el.seek(1e8);
    clearInterval(beat);
    return el.state.step === 1e8 && [longest, window.memory.buffer.byteLength];
  }));
  report('longest block in a seek of 100 million steps', ms(gap), '50 ms', gap <= 50);
  report('wasm memory after it', `${(bytes / 1e6).toFixed(1)} MB`, '64 MB', bytes <= 64e6);
}

async function anHour() {
  const sizes = await app('n=8', async (page) => {
    const [devtools, sizes] = [await page.context().newCDPSession(page), []];
    for (let hour = 0; hour < 2; hour++) {
      const wasm = await page.evaluate(async () => {
        for (let second = 0; second < 3600; second++) await el.next().then(() => new Promise((resolve) => setTimeout(resolve)));
        return window.memory.buffer.byteLength;
      });
      await devtools.send('HeapProfiler.collectGarbage');
      sizes.push((wasm + (await devtools.send('Runtime.getHeapUsage')).usedSize) / 1e6);
    }
    return sizes;
  });
  report('wasm and script memory after 3,600 and 7,200 steps', sizes.map((size) => `${size.toFixed(1)} MB`).join(', '), 'flat', sizes[1] < sizes[0] * 1.05);
}

async function opening() {
  const times = [];
  for (let round = 0; round < RUNS; round++) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(() => {
      window.drawn = new Promise((resolve) => addEventListener('DOMContentLoaded', async () => {
        await document.querySelector('queen-layers').ready;
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      }));
    });
    // A new browser context is still busy starting.
    await page.waitForTimeout(500);
    await page.goto(`file://${ROOT}/dist/index.html`, { waitUntil: 'commit' });
    await new Promise((resolve) => setTimeout(resolve, 1000));
    times.push(await page.evaluate(() => window.drawn));
    await page.close();
  }
  report('opening the page to the first painted board', ms(quantile(times, 0.5)), '200 ms', quantile(times, 0.5) <= 200);
}

function size() {
  const bytes = gzipSync(readFileSync(join(ROOT, 'dist/queen-layers.js')), { level: 9 }).length;
  report('queen-layers.js, gzipped', `${(bytes / 1000).toFixed(0)} KB`, '250 KB', bytes <= 250000);
}

async function main() {
  [browser, server] = await Promise.all([launch(), serve()]);
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n\n| what | measured | target | met |\n| --- | --- | --- | --- |`);
  const wanted = process.argv.slice(2);
  try {
    for (const benchmark of [engine, skipAhead, stepping, longSeek, anHour, opening, size]) {
      if (!wanted.length || wanted.includes(benchmark.name)) await benchmark();
    }
  } finally {
    await browser.close();
    server.close();
  }
}

main();
