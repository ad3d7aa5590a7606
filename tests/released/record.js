// node tests/released/record.js DIST: writes recorded/ from DIST, the dist/ of the released commit e92d461.
// Run it only to add a probe. If it changes what was recorded before, DIST is the wrong build.
const { writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { openBrowser } = require('./browser');
const groups = require('./probes');

const LINE_WIDTH = 200;

/** JSON in which whatever fits a line, such as a state, takes one line. */
function format(value, indent = '') {
  const line = JSON.stringify(value);
  if (line.length <= LINE_WIDTH || typeof value !== 'object' || 'kind' in value) return line;
  const inner = `${indent}  `;
  if (Array.isArray(value)) return `[\n${value.map((member) => inner + format(member, inner)).join(',\n')}\n${indent}]`;
  const members = Object.entries(value).map(([key, member]) => `${inner}${JSON.stringify(key)}: ${format(member, inner)}`);
  return `{\n${members.join(',\n')}\n${indent}}`;
}

async function record(dist) {
  const browser = await openBrowser();
  try {
    await browser.page.route(`${browser.origin}/dist/*`, (route) => {
      const name = basename(new URL(route.request().url()).pathname);
      return route.fulfill({ path: join(dist, name) });
    });
    for (const [group, probes] of Object.entries(groups)) {
      const results = {};
      for (const [name, probe] of Object.entries(probes)) results[name] = await probe(browser);
      writeFileSync(join(__dirname, 'recorded', `${group}.json`), `${format(results)}\n`);
    }
  } finally {
    await browser.close();
  }
}

const dist = process.argv[2];
if (!dist) throw new Error('Give the path of the released dist/.');
record(dist);
