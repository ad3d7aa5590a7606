// The query in the header, pinned queens, and programs that have no layers.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { PROGRAM, SCRIPT, app, click, host, point, press, reach, ready, settle, step } = require('./support');

const FAMILY = 'parent(ann,bob). parent(bob,cy).\ngrandparent(X,Z) :- parent(X,Y), parent(Y,Z).\n';
const USUAL = 'pqs(4,[_,_,_,_],_,_).';
const PINNED = 'pqs(4,[_,_,1,_],_,_).';

const field = (page) => page.getByRole('textbox', { name: 'Query' });
const error = (page) => page.evaluate(() => el.error);
const linkHas = (page, query) => page.waitForFunction((query) => new URLSearchParams(location.hash.slice(1)).get('query') === query, query);

async function ask(page, query) {
  await field(page).fill(query);
  await press(page, 'Enter');
  await ready(page);
}

test('Enter runs the query, a link carries it, and a button leads back', async (t) => {
  const page = await app(t, { n: 4, step: 20 });
  assert.equal(await field(page).inputValue(), USUAL);
  await ask(page, `?- ${PINNED}`);
  assert.equal(await field(page).inputValue(), PINNED);
  await press(page, 'ArrowRight');
  assert.equal(await step(page), 1);
  await linkHas(page, `?- ${PINNED}`);
  await page.reload();
  assert.deepEqual((await page.evaluate(() => el.seekSolution(1))).columns, [2, 4, 1, 3]);
  await click(page, 'Back to the usual query');
  assert.equal(await field(page).inputValue(), USUAL);
  await linkHas(page, null);
});

test('a mistake is named and stays in the field, until Escape restores the query', async (t) => {
  const page = await app(t, { n: 4, step: 20 });
  await ask(page, 'pqs(4,[<b>');
  assert.match(await error(page), /syntax error at character/);
  assert.deepEqual([await field(page).inputValue(), await step(page)], ['pqs(4,[<b>', 20]);
  await press(page, 'Escape');
  assert.deepEqual([await field(page).inputValue(), await error(page), await step(page)], [USUAL, null, 20]);
});

test('the field is in sight and wide enough to type in, at every width', async (t) => {
  const page = await app(t, { query: PINNED });
  for (const width of [1920, 1280, 1100, 1024, 940, 800, 640, 390, 320]) {
    await page.setViewportSize({ width, height: 720 });
    const box = await field(page).boundingBox();
    assert.ok(box.width >= 140 && box.x >= 0 && box.x + box.width <= width, `${width}: ${JSON.stringify(box)}`);
  }
});

test('a queen is pinned and set free by pointer and by keyboard', async (t) => {
  const page = await app(t, { n: 4 });
  const shown = async () => (await ready(page), [await field(page).inputValue(), await page.locator('.board .pin').count()]);
  await click(page, 'Pin queens');
  await point(page, 'click', 4, 1, 3);
  assert.deepEqual(await shown(), [PINNED, 1]);
  await point(page, 'click', 4, 1, 3);
  assert.deepEqual(await shown(), [USUAL, 0]);
  await press(page, 'Escape');
  await point(page, 'click', 4, 1, 3);
  assert.deepEqual(await shown(), [USUAL, 0]);

  await page.keyboard.down('Shift');
  await point(page, 'click', 4, 1, 3);
  await page.keyboard.up('Shift');
  assert.deepEqual(await shown(), [PINNED, 1]);

  await page.locator('.stage').focus();
  for (const key of ['ArrowDown', 'ArrowLeft', 'ArrowLeft', 'p']) await press(page, key);
  assert.deepEqual(await shown(), ['pqs(4,[2,_,1,_],_,_).', 2]);
  await press(page, 'p');
  assert.deepEqual(await shown(), [PINNED, 1]);
});

test('a query in the editor is offered, and runs only when it is chosen', async (t) => {
  const page = await app(t, { n: 4, panels: 'menu,board,editor' });
  await page.getByRole('textbox', { name: 'The program' }).fill(`${PROGRAM}?- ${PINNED}\n`);
  await press(page, 'Control+Enter');
  assert.equal(await field(page).inputValue(), USUAL);
  await click(page, `?- ${PINNED}`);
  assert.deepEqual((await ready(page))[0].columns, [null, null, 1, null]);
});

test('another program asks for a query, even without the menu, and then runs it', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers panels="program,caption" source="${FAMILY}"></queen-layers>`);
  assert.equal((await page.evaluate(() => el.next())).step, 0);
  assert.match(await page.locator('.caption').textContent(), /needs a query/);
  await ask(page, 'grandparent(ann,Z)');
  const state = await page.evaluate(() => el.seekSolution(1));
  assert.deepEqual(state, { step: 3, kind: 'resolve', clause: 2, answers: 1, row: null, column: null, columns: [], up: [], down: [] });
});

test('without layers, exports work and what is about queens says that it does not apply', async (t) => {
  const page = await app(t, { source: FAMILY, query: 'grandparent(X,Z)' });
  assert.equal(await reach(page, page.getByRole('button', { name: /^(Check it yourself|queen|Pin queens)$/ })), false);
  const [classified, checked, svg, beamer] = await page.evaluate(() => Promise.all([
    Promise.resolve().then(() => el.classify('pq(1,[1],[1],[1])')).catch(String),
    el.obligations().catch(String),
    el.export('svg').then((blob) => blob.text()),
    el.export('beamer').then((blob) => blob.text()),
  ]));
  for (const message of [classified, checked]) assert.match(message, /specification is about Frühwirth’s program/);
  for (const file of [svg, beamer]) assert.match(file, /grandparent/);
  await page.evaluate(() => Object.assign(el, { panels: 'board,specification' }).ready);
  await settle(page);
  assert.match(await page.locator('.middle').textContent(), /no board and no layers.*specification is about/s);
});
