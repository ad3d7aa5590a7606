// The build in dist/ does what each released one was recorded doing.
const assert = require('node:assert/strict');
const { after, before, describe, test } = require('node:test');
const { openBrowser } = require('./browser');
const { assertKeeps } = require('./compare');
const raisedLimits = require('./raised-limits');
const versions = require('./versions');

function testVersion(version, groups) {
  const uncaught = [];
  let browser;

  before(async () => {
    browser = await openBrowser();
    browser.page.on('pageerror', (error) => uncaught.push(error.stack));
  });
  after(() => browser.close());

  for (const [group, probes] of Object.entries(groups)) {
    const recorded = require(`./${version}/recorded/${group}.json`);

    test(`${group}: every recording has its probe`, () => assert.deepEqual(Object.keys(probes), Object.keys(recorded)));

    for (const [name, probe] of Object.entries(probes)) {
      test(`${group}: ${name}`, async () => {
        const seen = await probe(browser);
        assert.deepEqual(uncaught.splice(0), []);
        assertKeeps(seen, raisedLimits[`${version} ${group}: ${name}`] ?? recorded[name]);
      });
    }
  }
}

for (const [version, { commit, groups }] of Object.entries(versions)) {
  describe(`${version}, released as ${commit}`, () => testVersion(version, groups));
}
