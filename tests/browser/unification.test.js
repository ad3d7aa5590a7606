const assert = require('node:assert/strict');
const { test } = require('node:test');
const { app, click, press, step } = require('./support');

const words = (page) => page.locator('.stage .unification').textContent();

test('a click sets a clause against the goal, and closing the panel restores the screen', async (t) => {
  const page = await app(t, { n: 4, step: 7 });
  await click(page, /^\(3\) pq/);
  assert.match(await words(page), /Clause \(3\) clashes\..*1 ≠ 2/);
  assert.match(page.url(), /clause=3/);
  await press(page, 'ArrowRight', 2);
  assert.equal(await step(page), 9);
  assert.match(await words(page), /Clause \(3\) fits\./);
  await click(page, 'Close the unification');
  assert.deepEqual(await page.evaluate(() => [el.clause, el.panels]), [null, null]);
  assert.equal(await page.locator('.stage .tapes').count(), 1);
});

test('the keyboard chooses a clause and follows the step again, and keeps its focus', async (t) => {
  const page = await app(t, { n: 4, step: 7 });
  const focused = () => page.evaluate(() => el.shadowRoot.activeElement?.getAttribute('aria-label'));
  const tabTo = async (name) => {
    for (let presses = 0; presses < 60 && !name.test(await focused()); presses++) await press(page, 'Tab');
    assert.match(await focused(), name);
  };
  await tabTo(/^\(1\) pqs/);
  await press(page, 'Enter');
  assert.match(await words(page), /It is of another predicate/);
  assert.match(await focused(), /^\(1\) pqs/);
  await tabTo(/^Follow the step/);
  await press(page, 'Space');
  assert.match(await words(page), /Clause \(4\) fits\./);
  assert.deepEqual([await focused(), await step(page)], ['Follow the step, chosen', 7]);
});

test('axe finds no violation in the unification panel', async (t) => {
  const page = await app(t, { n: 4, step: 7 });
  await page.addScriptTag({ path: require.resolve('axe-core') });
  await click(page, /^\(3\) pq/);
  for (const [width, height, theme] of [[1280, 720, 'light'], [1024, 768, 'dark'], [390, 844, 'light']]) {
    await page.setViewportSize({ width, height });
    for (const position of [7, 9]) {
      await page.evaluate(([theme, position]) => ((el.theme = theme), el.seek(position)), [theme, position]);
      const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], `${width}`);
    }
  }
});
