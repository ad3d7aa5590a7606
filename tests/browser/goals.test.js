// The goals panel, pointing at variables, inspect(), and running to a use of a clause.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { app, click, placeOfWord, press, settle, step } = require('./support');

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

/** Reaches a button with Tab alone, and presses Enter. */
async function pressByKeyboard(page, name) {
  const button = page.getByRole('button', { name });
  for (let tabs = 0; tabs < 80 && !(await button.evaluate((node) => node.matches(':focus'))); tabs++) await press(page, 'Tab');
  assert.ok(await button.evaluate((node) => node.matches(':focus')), `Tab reaches ${name}`);
  await press(page, 'Enter');
}

test('“+4 more” opens the goals, and the keyboard reaches all that is folded', async (t) => {
  const page = await app(t, { n: 8, step: 52, terms: 'on' });
  await click(page, /^\+4 more/);
  assert.match(await page.locator('.goals .selected').textContent(), /^pq\(4,/);
  await pressByKeyboard(page, /more above$/);
  assert.match(await page.locator('.goals .choice-point').first().textContent(), /^pq\(1,/);
  assert.equal(await page.locator('.goals .selected').count(), 1);
  await pressByKeyboard(page, /^Close the goals/);
  assert.equal(await page.locator('.goals').count(), 0);

  await page.evaluate(() => Object.assign(el, { n: 32, panels: 'goals', goal: null, step: 32 }).ready);
  assert.match(await page.locator('.goals .selected').textContent(), /…/);
  await pressByKeyboard(page, 'Unfold line 1 of the goals');
  assert.match(await page.locator('.goals .selected').textContent(), /^[^…]*C31,C32[^…]*$/);
  assert.equal(await step(page), 32);
});

test('pointing at a variable, or tapping it, lights all its places', async (t) => {
  for (const [how, context] of [['hover', {}], ['tap', { hasTouch: true }]]) {
    const page = await app(t, { n: 4, step: 35, panels: 'goals' }, context);
    const centre = await placeOfWord(page, '.selected', 'C3');
    await (how === 'tap' ? page.touchscreen.tap(...centre) : page.mouse.move(...centre));
    await settle(page);
    assert.deepEqual(await page.locator('.pointed').allTextContents(), ['C3', 'C3', 'C3', 'C3'], how);
    await press(page, 'Escape');
    assert.equal(await page.locator('.pointed').count(), 0);
  }
});

test('inspect() gives whole terms, or says that they are too large', async (t) => {
  const page = await app(t, { n: 2, step: 1 });
  assert.deepEqual(await page.evaluate(() => el.inspect()), {
    goals: ['pqs(s(0),[C1,C2],[U1|Us0],Ds1)', 'pq(s(s(0)),[C1,C2],Us0,Ds1)'],
    bindings: { C1: 'C1', C2: 'C2', Us0: 'Us0', Ds0: '[D1|Ds1]' },
    output: '',
    domains: {},
  });
  await page.evaluate(() => Object.assign(el, { source: 'p(X) :- X in 1..4, X #\\= 3.', query: 'p(Y)', step: 3 }).ready);
  assert.deepEqual(await page.evaluate(() => el.inspect().domains), { Y: '1..2\\/4' });
  await page.evaluate(() => Object.assign(el, { source: 'p(X) :- p(f(X,X)).', query: 'p(a)', step: 60 }).ready);
  await assert.rejects(page.evaluate(() => el.inspect()), /too large to inspect/);
});

test('the buttons on the chosen clause run on and back to its uses', async (t) => {
  const page = await app(t, { n: 4, clause: 3 });
  await click(page, /^Run on/);
  assert.equal(await step(page), 6);
  await press(page, 'u');
  assert.equal(await step(page), 9);
  await pressByKeyboard(page, /^Run back/);
  assert.equal(await step(page), 6);
  await press(page, 'Enter');
  await page.getByText('No earlier step uses clause (3).').waitFor();
  assert.equal(await step(page), 6);
});

test('axe finds no violation in the goals', async (t) => {
  for (const [theme, context] of [['light', {}], ['dark', PHONE]]) {
    const page = await app(t, { n: 12, step: 300, theme, clause: 3, goal: 2 }, context);
    await page.addScriptTag({ path: require.resolve('axe-core') });
    for (const panels of ['goals', 'menu,board,layers,tapes,program,caption,controls,goals']) {
      await page.evaluate((chosen) => Object.assign(el, { panels: chosen }).ready, panels);
      await page.locator('.goals').waitFor();
      const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], `${theme} ${panels}`);
    }
  }
});
