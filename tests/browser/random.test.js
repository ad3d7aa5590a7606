const assert = require('node:assert/strict');
const { test } = require('node:test');
const { PROGRAM, app } = require('./support');

const OPTIONS = {
  n: [1, 2, 3, 4, 4, 5, 6, 8, 13, 32, 'x'],
  queens: ['', '', '', 0, 1, 2, 40],
  program: ['', '', 'arithmetic', 'select', 'permutation', 'constraints'],
  query: ['', '', '', 'pqs(4,[_,_,1,_],_,_)', 'pq(2,[1,_,_],_,_)', 'member(X,[a,b]), \\+ X = a, write(X), !', 'pq('],
  board: ['', '', '', 'X', 'Qs'],
  align: ['', 'cell'],
  clause: ['', 2, 9],
  goal: ['', 3],
  zoom: ['', 30, 200],
  ahead: ['', 'on'],
  fold: ['', 'off'],
  claim: ['', 'shift', 'forced'],
  claims: ['', '', 'shift,forced,s', 'forced', 'nothing'],
  loop: ['', '', '', 'on'],
  rule: ['', 'rightmost'],
  step: [0, 7, 39, 1000, -1],
  solution: [1, 2],
  by: ['step', 'queen', 'solution', 'own'],
  from: ['', '', 5],
  to: ['', '', 3, 60],
  numerals: ['', 'peano'],
  panels: ['', '', '', 'menu,board,controls', 'menu,sld,derivation,controls', 'menu,tapes,tree,solutions', 'menu,layers,caption,editor,specification,share',
    'menu,program,goals,unification,output', 'menu,sld,derivation,controls', 'menu,proof,compare', 'menu,board,tapes,share,controls', 'menu,program,editor'],
  theme: ['', 'dark'],
  predict: ['', 'on'],
  source: ['', '', '', 'pq(', ...[['[_|Us],Ds),', '[_,_|Us],Ds),'], ['[I|_],[I|_],[I|_]', '[s(I)|_],[a|_],[0|_]'], ['pq(s(I),Cs', 'pq(I,[_|Cs]'], ['pqs(0,_,_,_)', 'pqs(0,_,[],x)']]
    .map(([from, to]) => PROGRAM.replace(from, to))],
};
const KEYS = ['ArrowRight', 'ArrowRight', 'PageDown', 'ArrowLeft', 'ArrowUp', 'Home', 'End', 'Space', 'Tab', 'Enter', 'Escape', '?', 'c', 'u', 'U', 'p', '1', '0'];
const FORMATS = ['svg', 'png', 'tikz', 'pptx', 'gif', 'zip', 'beamer'];
const TEXTS = ['', '3', '25', 'x', '[1|a]', 'pq(1,[1],[1],[1])', 'pqs(2,a,b,c)', '王'];

/** Runs in the page. A fresh widget, sent straight to the step, must have the same state and goals, and draw the same queens. */
async function isTrue() {
  el.cancel();
  // Behind a typed text with an error, the search is that of a text which no option holds. So the text is put right first.
  if (/Syntax error at line|program is empty/.test(el.error) && !/program runs instead/.test(el.error)) el.setAttribute('source', '');
  const state = await el.ready;
  const inspection = el.inspect();
  const value = (name) => el.shadowRoot.querySelector(name);
  const fresh = document.createElement('queen-layers');
  const touring = value('.tour');
  // The one-file export carries the options as they are now, whoever set them.
  const html = (await (await el.export('html')).slice(0, 9000).text()).split('<script>')[0];
  const saved = new DOMParser().parseFromString(html, 'text/html').querySelector('queen-layers');
  for (const name of ['n', 'queens', 'program', 'rule', 'source', 'query', 'board']) fresh.setAttribute(name, touring ? { n: 4 }[name] ?? '' : saved.getAttribute(name) ?? '');
  // An edited program may put other things in Cs, and where there are no layers the state has no columns.
  const canCount = value('.board') && state.columns.length > 0 && !saved.hasAttribute('source');
  const queens = canCount ? {
    drawn: value('.board').querySelectorAll('.queen').length,
    placed: state.columns.filter((row) => row > 0 && row <= state.columns.length).length,
  } : null;
  const expected = [await fresh.seek(state.step), fresh.inspect()];
  return { state, inspection, expected, queens };
}

test('2,000 random actions raise no error and keep the state true', async (t) => {
  let seed = Number(process.env.SEED ?? 1);
  const below = (bound) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound);
  const pick = (choices) => choices[below(choices.length)];
  const page = await app(t, { n: 5 }, { init: 'window.refusals = []', acceptDownloads: false, permissions: ['clipboard-write'] });
  const control = (selector, text) => page.evaluate(([selector, number, text]) => {
    const all = el.shadowRoot.querySelectorAll(selector);
    const node = all[number % all.length];
    if (!node) return;
    if (text === undefined) return void node.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true }));
    if (node.options) node.selectedIndex = number % node.options.length;
    else node.value = text;
    for (const event of [new Event('input', { bubbles: true }), new Event('change', { bubbles: true }), new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })]) node.dispatchEvent(event);
  }, [selector, below(100003), text]);
  const actions = [
    ...Array(4).fill(() => page.keyboard.press(pick(KEYS))),
    ...Array(3).fill(() => control('button, .stage [role=button]')),
    ...Array(2).fill(() => control('.drawer :is(button, [role=button], [type=checkbox], [type=radio]), .coach button')),
    () => control('select, input:is([type=text], [type=range]), textarea:not([readonly])', pick(TEXTS)),
    () => page.mouse.click(below(500), 110 + below(300)),
    () => below(3) || page.mouse.wheel(below(400) - 200, below(400) - 200),
    // The next check cancels it, if it has not ended by then.
    () => below(4) || page.evaluate((format) => void el.export(format).catch(({ message }) => window.refusals.push(message)), pick(FORMATS)),
    () => page.evaluate(([method, argument]) => void el[method](argument), pick([['next'], ['prev'], ['next', 'queen'], ['seek', below(300)], ['seekSolution', 1 + below(3)]])),
    () => {
      const name = pick(Object.keys(OPTIONS));
      return page.evaluate(([name, value]) => el.setAttribute(name, value), [name, pick(OPTIONS[name])]);
    },
    () => below(4) || page.setViewportSize(pick([{ width: 1280, height: 720 }, { width: 1024, height: 768 }, { width: 390, height: 844 }])),
  ];
  const kinds = new Set();
  let boardsWithQueens = 0;
  for (let action = 1; action <= 2000; action++) {
    await pick(actions)();
    if (action % 4) continue;
    const { state, inspection, expected, queens } = await page.evaluate(isTrue);
    assert.deepEqual([state, inspection], expected, `after action ${action}`);
    if (queens) assert.equal(queens.drawn, queens.placed, `after action ${action}`);
    if (queens?.drawn > 0) boardsWithQueens++;
    kinds.add(state.kind);
  }
  assert.equal(kinds.size, 4);
  // Without this, a board that the test cannot find would pass every comparison.
  t.diagnostic(`${boardsWithQueens} boards with queens were compared`);
  assert.ok(boardsWithQueens > 0, 'no board with queens was compared');
  const refusals = await page.evaluate(() => window.refusals);
  assert.deepEqual(refusals.filter((message) => !/cancelled|more than 500 frames|must be a whole number/i.test(message)), []);
});
