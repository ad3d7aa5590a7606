// The ordinary programs, and the panel that compares them.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { PROGRAM, app, click, settle } = require('./support');

test('an ordinary program fills a board of the chosen size, is compared live, and passes axe', async (t) => {
  const page = await app(t, { program: 'select', n: 6, panels: 'menu,board,compare,controls' });
  await page.getByLabel('Board size').selectOption({ label: 'n = 4' });
  await page.evaluate(() => el.setAttribute('solution', '1'));
  await settle(page);
  assert.equal(await page.locator('g.board .queen').count(), 4);

  const counts = 'n = 4: Frühwirth 39; permutation 233; select 105; constraints 40.';
  await page.locator(`g.compare [aria-label*="${counts}"]`).waitFor();
  assert.deepEqual((await page.locator('g.key').allTextContents()).slice(0, 3), ['Frühwirth39', 'permutation233', 'select105']);

  await page.addScriptTag({ path: require.resolve('axe-core') });
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(violations.map(({ id }) => id), []);
});

test('an export of the comparison shows how far it has counted, and can be cancelled', async (t) => {
  const page = await app(t, { panels: 'compare,controls' });
  const refused = assert.rejects(page.evaluate(() => el.export('svg')), /Cancelled/);
  await page.getByText(/Comparing the programs at n = \d+ of 12/).waitFor();
  await click(page, 'Cancel');
  await refused;
});

test('the text of each compared program is one click away, and the user’s own is not lost', async (t) => {
  const source = `% mine\n${PROGRAM}`;
  const page = await app(t, { n: 4, source, panels: 'menu,compare,controls' });
  const text = () => page.locator('.editor textarea').inputValue();
  for (const [name, expected] of [['yours', /^% mine/], ['permutation', /permute\(Cols/], ['select', /place\(Cols/], ['Frühwirth', /^% Thom/]]) {
    await click(page, `Read: ${name}`);
    assert.match(await text(), expected);
  }
  await click(page, /^program\.pl: % mine/);
  assert.equal(await text(), source);
  assert.equal(await page.locator('g.key').count(), 10);
});

test('the measure and the texts are one click away', async (t) => {
  const page = await app(t, { program: 'constraints', n: 4, panels: 'menu,compare,controls' });
  await click(page, 'Queens placed');
  await page.locator('g.compare [aria-label*="Queens placed to the first answer"]').waitFor();
  await click(page, 'Show two programs’ texts side by side');
  await click(page, 'Show select as text 1');
  assert.match(await page.locator('g.compare').textContent(), /place\(Cols.*label\(Qs\)/s);
});
