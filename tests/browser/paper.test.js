// The specification, the obligations and the editor.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { test } = require('node:test');
const { PROGRAM, ROOT, app, click, press, see, settle, step } = require('./support');

const SIGNS = { holds: '✓', fails: '✗', open: '?' };
async function checks(page) {
  await settle(page);
  const names = await page.locator('.check .sign').evaluateAll((signs) => signs.map((sign) => sign.getAttribute('aria-label')));
  return names.map((name) => SIGNS[name]).join('');
}
const prose = async (page) => (await page.locator('.prose text').allTextContents()).join(' ');
const edit = (from, to) => (assert.ok(PROGRAM.includes(from)), PROGRAM.replace(from, () => to));

test('the specification follows the steps', async (t) => {
  const page = await app(t, { step: 52 });
  await click(page, 'Check it yourself');
  assert.deepEqual(await page.getByRole('cell').allTextContents(), ['1', '1', '−2 (no cell)', '4', '2', '3', '1', '5', '3', '5', '4', '6']);
  assert.equal(await page.getByRole('heading', { level: 3 }).count(), 4);
  assert.equal(await checks(page), '✓'.repeat(9));
  assert.match(await prose(page), /constant of its own.*from row 3 to row 4.*level 5.*level 4/);
  await page.getByRole('cell').last().hover();
  await settle(page);
  assert.deepEqual(await page.locator('.cell:has(.lit)').allTextContents(), ['3', '3', '3']);
});

test('classify answers as the panel does, and refuses what is not a ground atom', async (t) => {
  const page = await app(t, { n: 4, panels: 'specification' });
  await click(page, 'Any atom');
  const verdicts = [];
  for (const preset of await page.getByRole('group', { name: 'Examples' }).getByRole('button').all()) {
    await preset.click();
    const { required, answer, allowed } = await page.evaluate((atom) => el.classify(atom), await page.getByLabel('Ground atom').inputValue());
    assert.equal(await checks(page), [required, answer, allowed].map((holds) => (holds ? '✓' : '✗')).join(''));
    verdicts.push(required + answer + allowed);
  }
  assert.deepEqual(verdicts, [3, 3, 2, 2, 1, 0, 0]);
  await assert.rejects(page.evaluate(() => el.classify('pq(X,a,b,c)')), /not ground: X/);
  await page.getByLabel('Ground atom').fill('pq(1,');
  await press(page, 'Enter');
  assert.match(await page.getByRole('alert').textContent(), /line 1, column 6/);
});

test('answer A can be filled in to a true answer that is a wrong placement', async (t) => {
  const page = await app(t, {});
  for (const button of ['Check it yourself', 'Fill in', 'Show the paper’s answer A']) await click(page, button);
  assert.equal((await see(page)).headline, 'Answer 1: Cs = [1,_,2,_]');
  assert.equal(await checks(page), '✓✓✓✓');
  await page.getByLabel('C2 =').fill('1');
  assert.equal(await checks(page), '✗✗✓✓');
  assert.match(await prose(page), /S asks no more when Cs is not a list of distinct members/);
});

test('the obligations tell wrong, incomplete and harmless edits apart', async (t) => {
  for (const [options, failing] of [
    [{}, []],
    [{ program: 'arithmetic' }, []],
    [{ source: edit('[I|_],[I|_],[I|_]', '[I|_],[I|_],[_|_]') }, ['model']],
    [{ source: edit('pq(I,[_|Cs],[_|Us],[_|Ds])', 'pq(I,[_,_|Cs],[_,_|Us],[_,_|Ds])') }, ['covered']],
    [{ source: `${PROGRAM}pq(I,Cs,Us,Ds) :- pq(I,Cs,Us,Ds).` }, ['recurrent']],
  ]) {
    const outcomes = Object.entries(await (await app(t, { n: 4, panels: 'board', ...options })).evaluate(() => el.obligations()));
    assert.deepEqual(outcomes.filter(([, outcome]) => outcome.counterexample).map(([name]) => name), failing);
    assert.ok(outcomes.every(([, outcome]) => outcome.checked > (outcome.counterexample ? 0 : 100)));
  }
});

test('an experiment gives a wrong answer, and the proof page draws a counterexample', async (t) => {
  const page = await app(t, { n: 4 });
  for (const button of ['Edit', 'Drop the shift of Us']) await click(page, button);
  await page.evaluate(() => el.seekSolution(2));
  const picture = await see(page);
  assert.deepEqual([picture.headline, picture.attacks], ['Wrong answer 2: Cs = [4,1,3,2]', 1]);
  await click(page, 'Check the proof');
  await page.locator('.prose .figure').first().waitFor();
  assert.match(await prose(page), /queens 1 and 2 are both on up-diagonal/);
  assert.deepEqual(await page.locator('.prose .figure').evaluateAll((atoms) => atoms.slice(0, 3).map((atom) => atom.querySelectorAll('.attack').length)), [1, 0, 0]);
  assert.match(await prose(page), /bounded check of them, not a proof/);
});

test('a textbook file opens as it was saved, and travels in the link', async (t) => {
  const page = await app(t, { n: 6 });
  const text = readFileSync(`${ROOT}/tests/programs/textbook.pl`, 'utf8').replaceAll('\n', '\r\n');
  await click(page, 'Edit');
  await click(page, /^Programs and files/);
  await page.getByLabel('Open a .pl file').setInputFiles({ name: 'q.pl', mimeType: 'text/plain', buffer: Buffer.from(`\ufeff${text}`, 'utf16le') });
  await page.waitForURL(/source=/);
  await page.reload();
  assert.deepEqual((await page.evaluate(() => el.seekSolution(1))).columns, [4, 1, 5, 2, 6, 3]);
  assert.match((await see(page)).goal, /^place_queen\(6,/);
});

test('a syntax error names its place, and the text and the step are kept', async (t) => {
  const page = await app(t, { n: 4, step: 9 });
  const text = edit('pqs(0,_,_,_).', 'pqs(0,_,_,_.');
  await click(page, 'Edit');
  await page.getByLabel('The program', { exact: true }).fill(text);
  await press(page, 'Control+Enter');
  assert.match(await page.getByRole('alert').textContent(), /line 2, column 12/);
  for (const button of ['Search map', 'Edit']) await click(page, button);
  assert.deepEqual([await page.getByLabel('The program', { exact: true }).inputValue(), await step(page)], [text, 9]);
});

test('a program that goes wrong ends in a message, in every panel', async (t) => {
  const calling = (goal, more = '') => edit('pqs(0,_,_,_).', `pqs(0,_,_,_) :- ${goal}.\n${more}`);
  const nested = (depth) => `${'f('.repeat(depth)}a${')'.repeat(depth)}`;
  for (const [source, message] of [
    [calling('abolish(x)'), /abolish\/1/],
    [calling('findall(X,between(1,inf,X),_)'), /findall/],
    [calling('X is 1 // 0'), /division by zero/],
    [calling('g(2)', 'g(X) :- Y is X*X, g(Y).'), /overflows/],
    [calling('loop', 'loop :- loop.'), /100,000 resolutions/],
    [calling('g(a,a)', 'g(X,Y) :- same(X,Y), g(f(X,X),f(Y,Y)). same(X,X).'), /too large/],
    [calling(`g(${nested(1001)})`), /1,000/],
    [calling(`g(${nested(990)}), h`, 'g(_).'), /h\/0/],
    [calling(`X is ${'1+'.repeat(900)}a`), /neither a number/],
    [calling(`X is ${'1+'.repeat(9000)}1`), /1,000/],
    [calling(`g([${'a,'.repeat(9000)}a]), h`, 'g(_).'), /h\/0/],
    [PROGRAM + ' '.repeat(1024 * 1024), /1 MiB/],
    ['% nothing yet', /empty/],
  ]) {
    const page = await app(t, { n: 4, source });
    await page.evaluate(() => el.seek(1e9).then(() => el.prev()));
    assert.match(await page.evaluate(() => el.error), message);
    if (/stops at step/.test(await page.evaluate(() => el.error))) assert.equal(await page.locator('.among-answers span').textContent(), 'solutions');
    for (const button of ['Search map', 'All solutions', 'Predict', 'Share', 'Edit', 'Check it yourself', 'Proof']) await click(page, button);
    assert.equal((await see(page)).tapes.length, 3);
  }
});

test('a cyclic term fails by the occur-check, and an endless search can be cancelled', async (t) => {
  const cyclic = await app(t, { n: 1, step: 3, source: edit('pqs(0,_,_,_).', 'pqs(0,_,_,_) :- same(X,f(X)). same(X,X).') });
  assert.match((await see(cyclic)).reason, /occurs check.*X₂ cannot equal f\(X₂\)/);
  const source = edit('pqs(0,_,_,_).', `pqs(0,_,_,_) :- ${'b, '.repeat(60)}0 > 1. b. b.`);
  const page = await app(t, { n: 4, source });
  await press(page, 'End');
  await click(page, 'Cancel');
  assert.equal(await step(page), 0);
});

test('a wrong answer is outside S whichever row the step is on', async (t) => {
  const page = await app(t, { n: 4, rule: 'rightmost', solution: 1, source: edit('Cs,[_|Us],Ds)', 'Cs,Us,Ds)'), panels: 'specification' });
  assert.match(await checks(page), /^✗/);
  assert.match(await prose(page), /^The specification S does not allow this answer.*up-diagonal/);
});

test('a check that had to leave instances out says so', async (t) => {
  const page = await app(t, { n: 4, source: edit('pqs(0,_,_,_).', 'pqs(0,_,_,_) :- !.') });
  const { covered } = await page.evaluate(() => el.obligations());
  assert.equal(covered.counterexample, null);
  assert.match(covered.shortfall, /cut/);
});

test('the editor leads back to the text that an experiment replaced, and keeps the focus in the widget', async (t) => {
  const page = await app(t, { n: 4 });
  const [area, text] = [page.getByLabel('The program', { exact: true }), `% mine\n${PROGRAM}`];
  await click(page, 'Edit');
  await area.fill(text);
  for (const button of ['Drop the shift of Us', /^program\.pl: % mine/]) await click(page, button);
  assert.equal(await area.inputValue(), text);
  await page.getByRole('button', { name: 'Check the proof' }).press('Enter');
  await page.locator('.prose').waitFor();
  assert.match(await prose(page), /on your edited program/);
  assert.equal(await page.evaluate(() => document.activeElement === el), true);
});
