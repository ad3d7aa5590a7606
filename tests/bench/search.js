// Timing a search for all answers.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('../browser/support/server');
const { medianOfRuns } = require('./figures');

/** Given as `source`, it runs on the engine with no skip-ahead. */
const PROGRAM = readFileSync(join(ROOT, 'crates/queens/src/peano.pl'), 'utf8');

/** `search` runs in the page, and returns `{ time, answers }`. */
async function timeOnce(page, search, argument, expectedAnswers) {
  const { time, answers } = await page.evaluate(search, argument);
  assert.equal(answers, expectedAnswers);
  return time;
}

function timeSearch(page, search, argument, expectedAnswers) {
  return medianOfRuns(() => timeOnce(page, search, argument, expectedAnswers));
}

/** Runs in the page. An element outside the document draws nothing. */
async function searchWithWidget({ attributes, repeats }) {
  const start = performance.now();
  let end;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const widget = document.createElement('queen-layers');
    for (const [name, value] of Object.entries(attributes)) widget.setAttribute(name, value);
    end = await widget.seek(Infinity);
  }
  return { time: (performance.now() - start) / repeats, answers: end.answers };
}

/** Gives `use` a function that times one search. `repeats` is for a search that is too short for the browser's clock. */
function withWidget(pages, { attributes, answers, repeats = 1 }, use) {
  return pages.withSite({ panels: 'board' }, (page) => use(() => timeOnce(page, searchWithWidget, { attributes, repeats }, answers)));
}

function timeWidget(pages, search) {
  return withWidget(pages, search, medianOfRuns);
}

module.exports = { PROGRAM, timeOnce, timeSearch, timeWidget, withWidget };
