// Runs the benchmarks of docs/performance.md: all of them, or those named. None is a test, but each checks its result.
const { cpus } = require('node:os');
const { launch } = require('../browser/support/chromium');
const { serve } = require('../browser/support/server');
const { Pages } = require('./pages');

// Each takes a Pages, and yields rows of the table as { what, measured, target, met }. Some have no target.
const BENCHMARKS = {
  engine: require('./engine'),
  skipAhead: require('./skip-ahead'),
  stepping: require('./stepping'),
  stepAndFrame: require('./step-and-frame'),
  longSeek: require('./long-seek'),
  largeSearches: require('./large-searches'),
  longExport: require('./long-export'),
  anHour: require('./an-hour'),
  opening: require('./opening'),
  size: require('./size'),
  commandLine: require('./command-line'),
};

async function run(names) {
  const browser = await launch();
  const server = await serve();
  try {
    console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
    console.log('| what | measured | target | met |\n| --- | --- | --- | --- |');
    for (const name of names) {
      for await (const { what, measured, target, met } of BENCHMARKS[name](new Pages(browser, server))) {
        console.log(`| ${what} | ${measured} | ${target ?? ''} | ${target ? (met ? 'yes' : 'NO') : ''} |`);
      }
    }
  } finally {
    await browser.close();
    server.close();
  }
}

const known = Object.keys(BENCHMARKS);
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark “${unknown}”. Choose from: ${known.join(' ')}`);
  process.exitCode = 1;
} else {
  run(wanted.length ? wanted : known);
}
