// The program panel as an editor: its copy of the text, its remarks, its files, and what it keeps for the next visit.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { test } = require('node:test');
const { crc32 } = require('node:zlib');
const { PROGRAM, ROOT, SCRIPT, app, click, host, open, press, reach, ready, settle, site, step, world } = require('./support');
const { REVEALS, deckPage, walk } = require('./support/deck');

const FILLER = Array.from({ length: 66 }, (_, index) => `fact(${index}, "é😀").\n`).join('');
const field = (scope) => scope.getByLabel('The program', { exact: true });
const remarks = (page) => page.getByRole('group', { name: 'Errors and warnings' }).getByRole('button');
const query = (page) => page.getByRole('textbox', { name: 'Query' });
const linked = (page, name, value) => page.waitForFunction(([key, wanted]) => new URLSearchParams(location.hash.slice(1)).get(key) === wanted, [name, value]);

async function openFile(page, buffer) {
  await reach(page, page.getByLabel('Open a .pl file'));
  await page.getByLabel('Open a .pl file').setInputFiles({ name: 'hw3.pl', mimeType: 'text/plain', buffer });
}

/** Types a whole text, and waits for the remarks on it. */
async function write(page, text, remark) {
  await field(page).fill(text);
  await remarks(page).filter({ hasText: remark }).first().waitFor();
}

/** Where the editor has gone: the marked line, and what follows the caret. */
async function visited(page) {
  await page.locator('.copy .visited').waitFor();
  return field(page).evaluate((area) => {
    const root = area.getRootNode();
    const line = root.querySelector('.visited');
    const token = line.querySelector('.flagged').getBoundingClientRect();
    const box = root.querySelector('.code').getBoundingClientRect();
    return {
      line: Number(line.dataset.line),
      rest: area.value.slice(area.selectionStart).split('\n')[0],
      isInSight: token.top >= box.top && token.bottom <= box.bottom && token.left >= box.left && token.right <= box.right,
      hasFocus: root.activeElement === area,
    };
  });
}

async function audit(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), []);
}

test('the editor', async (t) => {
  const page = await app(t, { n: 4 });
  await page.addScriptTag({ path: require.resolve('axe-core') });
  await click(page, 'Edit');

  await t.test('numbers its clauses, and sets heads and lists in bold', async () => {
    const numbered = await page.locator('.copy .number').evaluateAll((numbers) => numbers.map((number) => `${number.textContent} ${number.parentNode.dataset.line}`));
    assert.deepEqual(numbered, ['(1) 2', '(2) 3', '(3) 6', '(4) 7']);
    const font = (selector) => page.locator(selector).first().evaluate((span) => {
      const { fontWeight, fontStyle } = getComputedStyle(span);
      return `${span.textContent} ${fontWeight} ${fontStyle}`;
    });
    assert.equal(await font('.copy .head'), 'pqs 700 normal');
    assert.equal(await font('.copy .orange'), 'Us 700 normal');
  });

  await t.test('pairs the bracket beside the caret', async () => {
    await field(page).fill('a("😀", [b], \')\').');
    await press(page, 'ArrowLeft');
    assert.deepEqual(await page.locator('.paired').allTextContents(), ['(', ')']);
    await press(page, 'ArrowLeft', 6);
    assert.deepEqual(await page.locator('.paired').allTextContents(), ['[', ']']);
  });

  await t.test('leaves undo, Tab and the clicker alone', async () => {
    await field(page).fill(PROGRAM);
    await page.keyboard.type('x(Y).');
    await remarks(page).filter({ hasText: 'Singleton' }).click();
    await press(page, 'PageDown');
    assert.equal(await step(page), 1);
    for (let undone = 0; undone < 5 && await field(page).inputValue() !== PROGRAM; undone++) await press(page, 'Control+z');
    assert.equal(await field(page).inputValue(), PROGRAM);
    await remarks(page).waitFor({ state: 'detached' });
    await press(page, 'Tab');
    assert.equal(await page.evaluate(() => el.shadowRoot.activeElement.textContent), '(1)');
  });

  await t.test('warns at the line as one types, and each warning leads to its place', async () => {
    for (const [old, slip, remark, line, rest] of [
      ['    pq(s(I)', '    ppq(s(I)', 'Line 5: Unknown predicate ppq/4. Did you mean pq/4?', 5, 'ppq(s(I),Cs,Us,Ds).'],
      ['pq(I,[I|_],[I|_],[I|_])', 'pq(I,[I|_],[I|_])', 'Line 6: This clause defines pq/3', 6, 'pq(I,[I|_],[I|_]).'],
      ['pq(I,Cs,Us,Ds)', 'pq(I,Cs,Us)', 'Line 8: Unknown predicate pq/3', 8, 'pq(I,Cs,Us).'],
      ['pq(I,Cs,Us,Ds)', 'pq(I,CS,Us,Ds)', 'Line 8: Singleton variable: CS', 8, 'CS,Us,Ds).'],
      ['[_|Us],Ds),', '[_|Us],Ds).', 'Line 5: Singleton variable: I', 5, 'I),Cs,Us,Ds).'],
      ['pqs(0,_,_,_).', 'pqs(0,_,_,_). t(P) :- sat(~P).', 'Line 2: ~ is not an operator', 2, '~P).'],
      ['Ds]) :-', 'Ds]) :—', 'line 3, column 25: the character “—”', 3, '—'],
    ]) {
      await write(page, PROGRAM.replace(old, slip), remark);
      await remarks(page).filter({ hasText: remark }).click();
      assert.deepEqual(await visited(page), { line, rest, isInSight: true, hasFocus: true });
      assert.match(await remarks(page).first().evaluate((button) => getComputedStyle(button, '::before').content), /[▲✕]/);
    }
    assert.match(await page.evaluate(() => el.error), /line 3, column 25/);
  });

  await t.test('goes to an error at line 67, in a long line too, on each Ctrl+Enter', async () => {
    await field(page).fill(`${FILLER}long(${'a, '.repeat(30)}b c).\n${FILLER}`);
    for (let run = 0; run < 2; run++) {
      await press(page, 'Control+Home');
      await press(page, 'Control+Enter');
      assert.deepEqual(await visited(page), { line: 67, rest: 'c).', isInSight: true, hasFocus: true });
    }
    assert.match(await page.getByRole('alert').textContent(), /line 67/);
    await audit(page);
  });

  await t.test('goes to the error in a file, and says that an empty one is empty', async () => {
    await openFile(page, Buffer.alloc(0));
    await remarks(page).filter({ hasText: 'The program is empty' }).waitFor();
    await openFile(page, Buffer.from(`\ufeff${FILLER}oops(]).\n`.replaceAll('\n', '\r\n'), 'utf16le'));
    assert.deepEqual(await visited(page), { line: 67, rest: ']).', isInSight: true, hasFocus: true });
  });

  await t.test('draws only the part of 64 KiB that is in view, in line with the textarea', async () => {
    await openFile(page, Buffer.from(`${'p([a,b],X,X).\n'.repeat(4600)}q(Last).`));
    await remarks(page).filter({ hasText: 'Line 4601' }).click();
    await page.locator('[data-line="4595"] .head').waitFor();
    assert.ok(await page.locator('.copy span').count() < 500);
    const token = await page.locator('.flagged').boundingBox();
    await press(page, 'Home');
    await page.mouse.click(token.x + token.width - 1, token.y + token.height / 2);
    await page.keyboard.type(',Last');
    await remarks(page).waitFor({ state: 'detached' });
    assert.ok((await field(page).inputValue()).endsWith('\nq(Last,Last).'));
  });

  await t.test('reads a minus sign from a PDF, offers the query in the text, and saves it under its file’s name', async () => {
    const text = `${PROGRAM.replaceAll(':-', ':\u2212')}?- pqs(4,[_,_,1,_],_,_).\n`;
    await field(page).fill(text);
    await linked(page, 'source', text);
    await click(page, /^\?- pqs\(4/);
    assert.deepEqual((await page.evaluate(() => el.seekSolution(1))).columns, [2, 4, 1, 3]);
    const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Save')]);
    assert.deepEqual([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')], ['hw3.pl', text]);
  });

  await t.test('runs an example on its query, without the controls for queens, and leads back', async () => {
    const own = await field(page).inputValue();
    await click(page, 'Append');
    await page.evaluate(() => el.seekSolution(1));
    assert.equal(await field(page).inputValue(), readFileSync(`${ROOT}/crates/stepper/src/examples/append.pl`, 'utf8'));
    assert.deepEqual(await page.evaluate(() => el.inspect().bindings), { Zs: '[a,b,c]' });
    await click(page, /^Programs and files: append\.pl/);
    assert.doesNotMatch(await page.locator('.root').textContent(), /shift|proof/);
    await click(page, /^hw3\.pl: % Thom/);
    assert.equal(await field(page).inputValue(), own);
    assert.deepEqual((await page.evaluate(() => el.seekSolution(1))).columns, [2, 4, 1, 3]);
  });

  await t.test('tells of warnings when it is closed, but not without the menu', async () => {
    await field(page).fill(`${PROGRAM}spare(X, Y, 1).`);
    await click(page, 'Edit');
    for (const theme of ['dark', 'light']) {
      await page.evaluate((name) => { el.theme = name; }, theme);
      await audit(page);
      await click(page, 'The program has 2 warnings');
      await remarks(page).first().click();
      await audit(page);
      await click(page, 'Edit');
    }
    await page.evaluate(() => { el.panels = 'board,controls'; });
    await settle(page);
    assert.equal(await page.getByRole('button', { name: /warning/ }).count(), 0);
  });
});

test('a new program and a query without Enter run as they stand, and the link has both', async (t) => {
  const page = await app(t, { n: 4 });
  const text = 'parent(ann,bob).\nancestor(X,Y) :- parent(X,Y).';
  await click(page, 'Edit');
  await field(page).fill(text);
  await page.getByText('This program needs a query.', { exact: true }).waitFor();
  assert.ok(await field(page).evaluate((area) => area.getRootNode().activeElement === area), 'the new screen keeps the caret');
  await query(page).fill('ancestor(ann,Y)');
  await field(page).focus();
  await page.evaluate(() => el.seekSolution(1));
  assert.deepEqual(await page.evaluate(() => el.inspect().bindings), { Y: 'bob' });
  await linked(page, 'source', text);
  await linked(page, 'query', 'ancestor(ann,Y)');

  await write(page, `${text}\noops(`, 'Syntax error');
  await page.getByText('The picture shows the last text that had no error.').waitFor();
  assert.deepEqual([await step(page), await page.locator('.copy .number').count()], [2, 2]);
  await linked(page, 'source', `${text}\noops(`);
  await click(page, 'Share');
  await page.getByText('The program has an error. A link').waitFor();
});

test('stepping marks the clauses in the text and keeps them in sight, and no line is cut off', async (t) => {
  const source = `${FILLER}long(X) :- ${'true, '.repeat(20)}X = 1.\nlast(a).\nlast(b).`;
  const page = await app(t, { source, query: 'last(b), long(X)' }, { viewport: { width: 1366, height: 768 } });
  await page.addScriptTag({ path: require.resolve('axe-core') });
  const marked = (status) => page.locator(`.line.${status}`).evaluate((line) => {
    const [row, box] = [line, line.closest('.code')].map((node) => node.getBoundingClientRect());
    const isInSight = row.top >= box.top - 1 && row.bottom <= box.bottom + 1 && line.scrollWidth <= line.clientWidth;
    return [line.querySelector('.number').textContent, line.querySelector('.tag').textContent, isInSight];
  });
  await click(page, 'Step');
  assert.deepEqual([await marked('clash'), await marked('used')], [['(68)', 'b ≠ a', true], ['(69)', 'used', true]]);
  await click(page, 'Step');
  assert.deepEqual(await marked('used'), ['(67)', 'used', true]);
  const isLevel = await field(page).evaluate((area) => area.scrollHeight === area.clientHeight && parseFloat(getComputedStyle(area).fontSize) >= 20);
  assert.ok(isLevel, 'the textarea wraps as its copy does');
  await click(page, 'Show the unification of clause (67)');
  assert.equal(await page.locator('g.unification').count(), 1);
  await audit(page);
});

test('names that run from right to left keep their order in the text', async (t) => {
  const page = await app(t, { source: 'parent(אברהם, יצחק).', query: 'parent(X,Y)' });
  const left = async (name) => (await page.locator('.copy code span', { hasText: name }).boundingBox()).x;
  assert.ok(await left('אברהם') < await left('יצחק'));
});

test('a text that was not saved is offered after its tab is closed, until a step is made, and stays among the programs', async (t) => {
  const first = await app(t, {});
  const text = 'half(typed, "a&b=c+d"';
  await click(first, 'Edit');
  await field(first).fill(text);
  await first.goto('about:blank');
  const page = await first.context().newPage();
  await page.goto(site());
  await page.getByText('You did not save program.pl last time.').waitFor();
  await press(page, 'ArrowRight');
  await page.reload();
  await ready(page);
  assert.equal(await page.locator('.toast').count(), 0);
  for (const button of ['Edit', /^program\.pl: half/]) await click(page, button);
  assert.equal(await field(page).inputValue(), text);
});

test('a text that format version 2 kept in the tab is offered', async (t) => {
  const page = await app(t, {});
  const key = `queen-layers texts ${site().split('#')[0]} /queen-layers/0 ${crc32(PROGRAM)}`;
  await page.evaluate((name) => sessionStorage.setItem(name, 'draft=kept(1).&text0=older.&program0=&rule0=&query0=older&board0='), key);
  await page.reload();
  await click(page, 'Back to my text');
  assert.equal(await field(page).inputValue(), 'kept(1).');
  await click(page, /^program\.pl: older/);
  assert.equal(await query(page).inputValue(), 'older');
});

test('embeds and frames each keep their own text, and a sandbox does without', async (t) => {
  const embed = '<queen-layers n="4" panels="editor" style="height:400px"></queen-layers>';
  const frame = (more = '') => `<iframe ${more} width="700" height="400" src="${site({ n: 4, panels: 'editor' })}"></iframe>`;
  const html = SCRIPT + embed + embed + frame() + frame() + frame('sandbox="allow-scripts"');
  const page = await host(t, html);
  const widgets = [0, 1].map((index) => page.locator('queen-layers').nth(index));
  const frames = [0, 1, 2].map((index) => page.locator('iframe').nth(index).contentFrame());
  const texts = () => Promise.all([...widgets, ...frames].map((scope) => field(scope).inputValue()));
  await field(widgets[1]).fill('embed.');
  await field(frames[0]).fill('frame(');
  await remarks(frames[0]).waitFor();
  await field(frames[2]).fill('sandbox(');
  await page.reload();
  await widgets[1].getByRole('button', { name: 'Back to my text' }).click();
  await settle(page);
  assert.deepEqual(await texts(), [PROGRAM, 'embed.', 'frame(', PROGRAM, PROGRAM]);
  assert.equal(await widgets[0].locator('.toast').count(), 0);
  await page.goto(world.server.add(html));
  assert.deepEqual(await texts(), Array(5).fill(PROGRAM));
});

test('in a deck and in a frame the program is read-only until Edit is pressed', async (t) => {
  const options = { source: 'p(1).', query: 'p(X)' };
  const deck = await host(t, deckPage(REVEALS[1], '<queen-layers source="p(1)." query="p(X)"></queen-layers>'));
  await walk(deck, 'PageDown', 1);
  const framing = await host(t, `<iframe width="960" height="540" src="${site(options)}"></iframe>`);
  for (const scope of [deck, framing.frameLocator('iframe')]) {
    await scope.locator('g.program .clause').waitFor();
    assert.equal(await field(scope).count(), 0);
    await scope.getByRole('button', { name: 'Edit' }).click();
    assert.equal(await field(scope).inputValue(), 'p(1).');
  }
});

test('it works under a strict policy and with a full storage, and opens at a link’s error without taking the focus', async (t) => {
  const headers = { 'content-security-policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'" };
  const html = `${SCRIPT}<queen-layers panels="editor" source='${FILLER}oops(].'></queen-layers>`;
  const init = "Storage.prototype.setItem = () => { throw new DOMException('full', 'QuotaExceededError'); }";
  const page = await open(t, world.server.add(html, headers), { init });
  await page.locator('[data-line="65"] .head').waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'body');
  await write(page, 'a(X).', 'Singleton');
  await page.reload();
  await ready(page);
  assert.match(await field(page).inputValue(), /oops/);
});
