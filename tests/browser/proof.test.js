// The proof on an example.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { PROGRAM, app, click, press, settle, step } = require('./support');

const headline = async (page) => (await settle(page), page.locator('.proof .claim > text').first().textContent());

test('the specification leads to the proof, whose pages turn by keys and buttons and pass axe', async (t) => {
  const page = await app(t, { n: 4 });
  await page.addScriptTag({ path: require.resolve('axe-core') });
  for (const button of ['Check it yourself', 'Example']) await click(page, button);
  assert.match(await headline(page), /^S_pq:/);

  const next = page.getByRole('button', { name: /^Next: page/ });
  await next.focus();
  await press(page, 'Enter');
  await press(page, 'Enter');
  assert.match(await headline(page), /^S: what/);
  for (let turn = 0; turn < 5; turn++) await press(page, 'PageDown');
  assert.deepEqual([await headline(page), await step(page)], ['✓ B₁ is in S', 0]);
  assert.match(await page.locator('.proof').textContent(), /The example is the board of step 39/);
  await page.waitForURL(/claim=b1/);

  await page.evaluate(() => el.seek(6));
  await page.getByRole('button', { name: /^Go to step 39/ }).press('Enter');
  assert.deepEqual([await headline(page), await step(page)], ['✓ B₁ is in S', 39]);
  for (const claim of ['b1', 'diagonals', 'levels', 'together']) {
    await page.evaluate((name) => el.setAttribute('claim', name), claim);
    await settle(page);
    const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
    assert.deepEqual(violations.map(({ id }) => id), [], claim);
  }

  await click(page, 'Close the proof');
  assert.deepEqual([await page.locator('.proof').count(), await page.locator('g.board').count()], [0, 1]);
});

test('for a program without the shift of Us, the example is the page where H is not in S', async (t) => {
  const page = await app(t, { n: 4, source: PROGRAM.replace('[_|Us],Ds)', 'Us,Ds)') });
  for (const button of ['Check it yourself', 'Proof', 'Example']) await click(page, button);
  await step(page);
  assert.equal(await headline(page), '✗ H is not in S, though B₁ and B₂ are');
});

test('the verdict of Fill in is in sight', async (t) => {
  const page = await app(t, { n: 8, solution: 1 });
  for (const button of ['Check it yourself', 'Fill in']) await click(page, button);
  const bottom = async (locator) => {
    const { y, height } = await locator.boundingBox();
    return y + height;
  };
  assert.ok(await bottom(page.locator('.check').last()) <= await bottom(page.locator('.scroller')));
});
