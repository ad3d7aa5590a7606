// The editor: its copy of the text, its remarks, its files, and what it keeps over a reload.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { test } = require('node:test');
const { PROGRAM, ROOT, SCRIPT, app, click, host, open, press, ready, settle, site, step, world } = require('./support');

const FILLER = Array.from({ length: 66 }, (_, index) => `fact(${index}, "é😀").\n`).join('');
const field = (scope) => scope.getByLabel('The program', { exact: true });
const remarks = (page) => page.getByRole('group', { name: 'Mistakes and warnings' }).getByRole('button');
const openFile = (page, buffer) => page.getByLabel('Open a .pl file').setInputFiles({ name: 'q.pl', mimeType: 'text/plain', buffer });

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

  await t.test('numbers its lines, and marks tokens by more than colour', async () => {
    assert.deepEqual(await page.locator('.copy [data-line]').evaluateAll((rows) => rows.map((row) => row.dataset.line).join('')), '123456789');
    const font = (selector) => page.locator(selector).first().evaluate((span) => {
      const { fontWeight, fontStyle } = getComputedStyle(span);
      return `${span.textContent} ${fontWeight} ${fontStyle}`;
    });
    assert.equal(await font('.copy .head'), 'pqs 700 normal');
    assert.match(await font('.copy .comment'), /^% Thom.* 400 italic$/);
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
    assert.equal(await page.evaluate(() => el.shadowRoot.activeElement.textContent), 'Run');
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
      assert.match(await page.locator('.visited').evaluate((row) => getComputedStyle(row, '::before').content), /[▲✕]/);
    }
    assert.equal(await page.evaluate(() => el.error), null);
  });

  await t.test('goes to an error at line 67, far to the right too, each time it is run', async () => {
    await field(page).fill(`${FILLER}long(${'a, '.repeat(60)}b c).\n${FILLER}`);
    for (let run = 0; run < 2; run++) {
      await press(page, 'Control+Home');
      await click(page, 'Run');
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
    await page.getByLabel('Programs and examples').selectOption('n queens: Frühwirth’s, peano');
  });

  await t.test('reads a minus sign from a PDF, offers the query in the text, and saves it', async () => {
    const text = `${PROGRAM.replaceAll(':-', ':\u2212')}?- pqs(4,[_,_,1,_],_,_).\n`;
    await field(page).fill(text);
    await click(page, 'Run');
    await click(page, /^\?- pqs\(4/);
    assert.deepEqual((await page.evaluate(() => el.seekSolution(1))).columns, [2, 4, 1, 3]);
    const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Save')]);
    assert.deepEqual([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')], ['program.pl', text]);
  });

  await t.test('runs an example on its query, without the controls for queens, and leads back', async () => {
    const own = await field(page).inputValue();
    await page.getByLabel('Programs and examples').selectOption('Append');
    await page.evaluate(() => el.seekSolution(1));
    assert.equal(await field(page).inputValue(), readFileSync(`${ROOT}/crates/stepper/src/examples/append.pl`, 'utf8'));
    assert.deepEqual(await page.evaluate(() => el.inspect().bindings), { Zs: '[a,b,c]' });
    assert.doesNotMatch(await page.locator('.editor').textContent(), /Original|shift|proof|4 queens/);
    await click(page, 'Back to my text');
    assert.equal(await field(page).inputValue(), own);
    assert.deepEqual((await page.evaluate(() => el.seekSolution(1))).columns, [2, 4, 1, 3]);
  });

  await t.test('tells of warnings when it is closed, but not without the menu', async () => {
    await field(page).fill(`${PROGRAM}spare(X, Y, 1).`);
    for (const button of ['Run', 'Edit']) await click(page, button);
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

test('a page keeps typed text over a reload, for its own program only', async (t) => {
  const page = await app(t, { n: 4, panels: 'editor,controls' });
  const load = async (options) => {
    await page.goto('about:blank');
    await page.goto(site({ panels: 'editor', ...options }));
    await ready(page);
    return field(page).inputValue();
  };
  await field(page).fill('half(typed, "a&b=c+d"');
  await press(page, 'PageDown');
  await page.reload();
  assert.equal(await field(page).inputValue(), 'half(typed, "a&b=c+d"');
  assert.equal(await load({ source: 'other.' }), 'other.');
  assert.equal(await load({}), 'half(typed, "a&b=c+d"');

  await page.getByLabel('Programs and examples').selectOption('Cut');
  await page.waitForURL(/source=/);
  await page.reload();
  await click(page, 'Back to my text');
  assert.equal(await field(page).inputValue(), 'half(typed, "a&b=c+d"');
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
  await field(widgets[1]).press('Control+Enter');
  await field(frames[0]).fill('frame(');
  await field(frames[0]).press('PageDown');
  await field(frames[2]).fill('sandbox(');
  await page.reload();
  assert.deepEqual(await texts(), [PROGRAM, 'embed.', 'frame(', PROGRAM, PROGRAM]);
  await page.goto(world.server.add(html));
  assert.deepEqual(await texts(), Array(5).fill(PROGRAM));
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
  assert.match(await field(page).inputValue(), /oops/);
});
