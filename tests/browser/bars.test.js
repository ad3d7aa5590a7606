// The two bars and their lists.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { app, click, press, step } = require('./support');

const GENERAL = { source: 'p(1).\np(2).\nq(X) :- p(X), X > 1.', query: 'q(X)' };

async function audit(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), []);
}

test('the first screen has 16 controls at most, apart from the clauses', async (t) => {
  const page = await app(t, {});
  for (const number of [0, 52]) {
    await page.evaluate((to) => el.seek(to), number);
    const count = await page.locator('button, input, select, textarea, [role=button]:not(.clause)').count();
    assert.ok(count >= 14 && count <= 16, String(count));
  }
});

test('at 1280×720 no text of the bars or the editor is under 16 px, and code has 20', async (t) => {
  for (const options of [{ step: 52 }, { ...GENERAL, step: 2 }]) {
    const page = await app(t, options);
    const sizes = await page.locator('.root').evaluate((root) => {
      const hasText = (node) => node.matches('input[type=text], select') || [...node.childNodes].some((child) => child.data?.trim());
      const shown = [...root.querySelectorAll(':not(svg *, option, .spoken)')].filter(hasText);
      return shown.map((node) => [node.outerHTML, parseFloat(getComputedStyle(node).fontSize), node.matches('code, code *, .query input')]);
    });
    assert.ok(sizes.length > 10);
    assert.deepEqual(sizes.filter(([, size, isCode]) => size < (isCode ? 20 : 16)), []);
  }
});

test('buttons and keys go from solution to solution, and no button moves', async (t) => {
  const page = await app(t, { n: 4, step: 40 });
  await page.getByText('2 solutions').waitFor();
  const places = () => page.locator('.controls :is(button, .scrubber)').evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().right));
  const before = await places();
  await click(page, 'Next solution');
  assert.deepEqual([await step(page), await places()], [58, before]);
  await page.getByText('solution 2 of 2').waitFor();
  assert.equal(await page.getByRole('button', { name: 'Next solution' }).getAttribute('aria-disabled'), 'true');
  await click(page, 'Previous solution');
  assert.equal(await step(page), 39);
  await press(page, 'a');
  assert.equal(await step(page), 58);
  await press(page, 'A');
  assert.equal(await step(page), 39);
});

test('Step over passes the whole of the selected goal', async (t) => {
  const page = await app(t, { ...GENERAL, query: 'q(X), true' });
  await click(page, 'Step over');
  assert.deepEqual(await page.evaluate(async () => (await el.ready, el.inspect().goals)), ['true']);
});

test('Views groups what suits the search under questions', async (t) => {
  const groups = async (options) => {
    const page = await app(t, options);
    await click(page, 'Views');
    return page.locator('.popup .section').evaluateAll((all) => all.map((group) => [...group.querySelectorAll('h2, button')].map((node) => node.textContent).join(' | ')));
  };
  assert.deepEqual(await groups(GENERAL), [
    'What happens in this step? | Unification | Waiting goals',
    'Where does the search go? | SLD tree | Search map',
    'What does it find? | Derivation | Answers and output',
  ]);
  assert.match((await groups({}))[3], /^Is the program correct\? \| Read the proof \| Check it yourself$/);
});

test('each list fits the frame, passes axe, and works by keyboard', async (t) => {
  for (const viewport of [{ width: 1280, height: 720 }, { width: 640, height: 360 }, { width: 390, height: 664 }]) {
    const page = await app(t, { ...GENERAL, source: `${GENERAL.source}\n?- p(X).` }, { viewport });
    await page.addScriptTag({ path: require.resolve('axe-core') });
    for (const name of [/^Programs and files/, /^Learn/, /^Views/, /^Settings/, /^Queries in the program/]) {
      const button = page.getByRole('button', { name });
      await button.focus();
      await press(page, 'Enter');
      const box = await page.locator('.popup').boundingBox();
      assert.ok(box.x >= 0 && box.y >= 0 && box.x + box.width <= viewport.width && box.y + box.height <= viewport.height, `${name} ${JSON.stringify(box)}`);
      if (viewport.width === 1280) await audit(page);
      await press(page, 'Tab');
      assert.equal(await page.locator('.popup :focus').count(), 1);
      await press(page, 'Escape');
      assert.equal(await page.locator('.popup').count(), 0);
      assert.ok(await button.evaluate((node) => node.matches(':focus')));
    }
  }
});
