// node tests/released/record.js VERSION DIST: writes VERSION/recorded/ from DIST, the dist/ of that version's commit.
// Run it only to add a probe. If it changes what was recorded before, DIST is the wrong build.
const { writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { openBrowser } = require('./browser');
const versions = require('./versions');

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

async function record(version, dist) {
  const browser = await openBrowser();
  try {
    await browser.page.route(`${browser.origin}/dist/*`, (route) => {
      const name = basename(new URL(route.request().url()).pathname);
      return route.fulfill({ path: join(dist, name) });
    });
    for (const [group, probes] of Object.entries(versions[version].groups)) {
      const results = {};
      for (const [name, probe] of Object.entries(probes)) results[name] = await probe(browser);
      writeFileSync(join(__dirname, version, 'recorded', `${group}.json`), `${format(results)}\n`);
    }
  } finally {
    await browser.close();
  }
}

const [version, dist] = process.argv.slice(2);
if (dist && Object.hasOwn(versions, version)) {
  record(version, dist);
} else {
  const known = Object.entries(versions).map(([name, { commit }]) => `${name} (commit ${commit})`);
  console.error(`Give a version, and the path of the dist/ that its commit builds. The versions are ${known.join(', ')}.`);
  process.exitCode = 1;
}
