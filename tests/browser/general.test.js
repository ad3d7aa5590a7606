// The general screen: a program with no layers, on the page, in a deck and in exports.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { ROOT, app, click, host, press, settle, step } = require('./support');
const { REVEALS, deckPage, place } = require('./support/deck');

function course(name) {
  const read = (ending) => readFileSync(join(ROOT, `tests/data/course/${name}.${ending}`), 'utf8');
  const source = read('pl');
  return { source, query: source.match(/\?- (.*)/)[1], trace: read('jsonl').trim().split('\n').map((line) => JSON.parse(line)) };
}

const CAPTIONS = {
  cut: { 5: /^Clause \(1\) fits: N becomes 3\./, 7: /never try clause \(2\)/ },
  split: { 3: /^Answer 2: X = \[a\], Y = \[b\]\./, 6: /3 answers in all/ },
  collect: { 2: /^A term becomes a goal/, 4: /^findall collects/, 7: /asks it for its next solution/ },
  control: { 5: /never try the else branch/, 18: /^The negation fails/, 30: /writes “black”/ },
};

test('a general program', async (t) => {
  const page = await app(t, { source: course('cut').source });
  const show = (options) => page.evaluate((given) => Object.assign(el, given).ready, options).then(() => settle(page));
  const lines = (selector) => page.locator(`${selector} text`).allTextContents();
  const caption = async () => (await lines('.caption')).join(' ');
  const exported = (format) => page.evaluate(async (wanted) => (await el.export(wanted)).text(), format);
  const control = course('control');

  await t.test('shows itself and asks for a query', async () => {
    assert.match(await caption(), /needs a query/);
    assert.equal(await page.locator('.editor .number').count(), 3);
    assert.equal(await page.locator('.goals').count(), 0);
  });

  await t.test('steps with its captions and its answers', async () => {
    for (const [name, captions] of Object.entries(CAPTIONS)) {
      const { source, query, trace } = course(name);
      await show({ source, query, step: 0 });
      for (const { step: number, clause, answers } of trace) {
        await press(page, 'ArrowRight');
        assert.equal(await step(page), number);
        if (captions[number]) assert.match(await caption(), captions[number]);
        if (clause) assert.equal(await page.locator('.editor .used .number').textContent(), `(${clause})`);
        assert.equal((await lines('.answers .lines')).findLast((line) => /^\d+$/.test(line)), answers ? `${answers}` : undefined);
      }
    }
  });

  await t.test('has its answers and its output after a seek either way', async () => {
    await show({ source: control.source, query: control.query, step: 0 });
    await show({ step: 36 });
    assert.deepEqual(await lines('.written-text .lines'), ['black', 'white']);
    await show({ step: 9 });
    assert.deepEqual([await lines('.answers .lines'), await lines('.written-text .lines')], [['1', 'C = red, L = warm ;'], []]);
  });

  await t.test('turns its output back by button and by wheel', async () => {
    await show({ query: 'between(1,12,X), writeln(X), fail', step: 36 });
    const [first] = await lines('.written-text .lines');
    await click(page, 'Earlier lines of the output');
    assert.equal((await lines('.written-text .lines')).at(-1), String(first - 1));
    await page.locator('.output .window').hover();
    await page.mouse.wheel(0, -500);
    await page.locator('.written-text .lines').getByText('1', { exact: true }).waitFor();
    await show({ query: control.query, step: 0 });
  });

  await t.test('scrolls and copies its answers without moving the search', async () => {
    await show({ source: 'p.', query: 'between(1,11,X)', step: 11 });
    await page.evaluate(() => (navigator.clipboard.writeText = async (text) => void (window.copied = text)));
    for (let time = 0; time < 2; time++) await click(page, 'Earlier answers');
    assert.deepEqual([(await lines('.answers .lines'))[1], await step(page)], ['X = 1 ;', 11]);
    await click(page, 'Copy the answers');
    assert.match(await page.evaluate(() => window.copied), /^X = 1 ;\n(X = \d+ ;\n){9}X = 11\.$/);
    await show({ source: control.source, query: control.query, step: 0 });
  });

  await t.test('keeps to a range, and exports it', async () => {
    await show({ from: 30, to: 32, step: 30 });
    await press(page, 'ArrowRight', 4);
    assert.equal(await step(page), 32);
    assert.match(await exported('svg'), /C = blue,.*L = cool/);
    assert.match(await exported('beamer'), /Answer\\ 3/);
    await show({ from: null, to: null });
  });

  await t.test('has no violation that axe finds', async () => {
    await page.addScriptTag({ path: require.resolve('axe-core') });
    for (const options of [{ step: 5, theme: 'dark' }, { step: 35, theme: 'light' }]) {
      await show(options);
      const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), []);
    }
  });

  await t.test('keeps markup as text, and spaces as spaces', async () => {
    const source = String.raw`p('<i>y</i>') :- write('  <b>x</b>'), nl, write('\\input{x}').`;
    await show({ source, query: "p(X), Y = '<u>'", step: 0 });
    await show({ step: 5 });
    assert.deepEqual(await lines('.written-text .lines'), ['  <b>x</b>', String.raw`\input{x}`]);
    assert.equal(await page.locator('.written-text .lines text').first().evaluate((node) => node.getNumberOfChars()), 10);
    assert.equal(await page.locator('svg :is(b, i, u)').count(), 0);
    const svg = await exported('svg');
    assert.match(svg, /xml:space="preserve"> {2}&#60;b&#62;x/);
    assert.doesNotMatch(svg, /<[biu]>/);
    assert.doesNotMatch(await exported('beamer'), /\\input\{x\}/);
  });
});

test('a deck walks the range of a general program', async (t) => {
  const widget = '<queen-layers source="p(1). p(2)." query="p(X)" from="1" to="2"></queen-layers>';
  const page = await host(t, deckPage(REVEALS[0], widget));
  await page.evaluate(place);
  for (const expected of [[1, 1], [1, 2], [2, null]]) {
    await press(page, 'PageDown');
    assert.deepEqual(await page.evaluate(place), expected);
  }
});
