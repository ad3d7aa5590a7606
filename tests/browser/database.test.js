// Clauses that are asserted and retracted, and the inner search of setof, in the page.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { click, open, press, site } = require('./support');

const COUNTER = ':- dynamic n/1.\nn(0).\nup :- retract(n(N)), M is N+1, assertz(n(M)).\n';
const AGES = 'age(tom,5).\nage(pat,8).\nage(ann,8).\nkids(A,Ks) :- setof(K,age(K,A),Ks).\n';

const reaches = (page, step) => page.waitForFunction((wanted) => el.state.step === wanted, step);
const linked = (page) => page.evaluate(() => new URLSearchParams(location.hash.slice(1)).get('inside'));

test('the editor strikes out a retracted clause, and stepping back restores it', async (t) => {
  const page = await open(t, site({ source: COUNTER, query: 'up, fail', step: 6 }));
  assert.match(await page.locator('.copy .line.removed').innerText(), /n\(0\)\./);
  const card = await page.locator('.added').boundingBox();
  const editor = await page.locator('.editor:has(textarea)').boundingBox();
  assert.ok(editor.y + editor.height <= card.y);
  assert.match(await page.locator('.added').textContent(), /n\(1\)\./);

  await page.evaluate(() => el.seek(1));
  assert.equal(await page.locator('.copy .removed').count(), 0);
  assert.equal(await page.locator('.added').textContent(), 'Added clauses: none');
});

test('an inner search opens from its node, is stepped, and leads back', async (t) => {
  const page = await open(t, site({ source: AGES, query: 'kids(8,Ks)', step: 1 }));
  await click(page, 'Inside setof');
  await reaches(page, 0);
  await press(page, 'ArrowRight');
  await reaches(page, 1);
  assert.deepEqual(await page.evaluate(() => el.inspect().bindings), { K1: 'pat' });
  assert.equal(await linked(page), '1');

  await click(page, 'Back to the search that calls setof');
  await page.waitForFunction(() => el.inspect().goals[0]?.startsWith('setof('));
  assert.equal(await page.evaluate(() => el.state.step), 1);
});

test('a step with no inner search gets a message, and the whole search runs', async (t) => {
  const page = await open(t, site({ source: AGES, query: 'kids(8,Ks)', inside: 0 }));
  assert.match(await page.evaluate(() => el.error), /names step 0, but no findall/);
  assert.deepEqual(await page.evaluate(() => el.inspect().goals), ['kids(8,Ks)']);
});
