// Where a link opens, where it moves to, and where the hash that the page then writes leads.
const { withNumberedVariables } = require('./inspection');
const { COPIES, FAMILY, GRAMMAR, SOLVER } = require('./programs');

const ANCESTORS = { source: FAMILY, query: 'ancestor(tom,Who)' };

const LINKS = {
  'a pinned queen': { query: 'pqs(4,[_,_,1,_],_,_)', solution: 1 },
  'a query with ?- and a full stop, which replaces n and queens': { n: 6, queens: 2, query: '?- pqs(4,[A,B,C,D],_,_).', step: 14 },
  'an open list of columns': { n: 3, query: 'pqs(2,Cs,_,_)', step: 5, to: 30 },
  'a pq goal': { query: 'pq(2,[1,_,_],Us,Ds)', step: 1 },
  'a pinned queen with arithmetic': { program: 'arithmetic', query: 'pqs(5,[_,1,_,_,_],_,_)', solution: 2, by: 'queen' },
  'another query on the built-in program': { query: 'length(Cs,4), pqs(s(s(s(s(0)))),Cs,_,_)', solution: 1 },
  'a program and a query': { ...ANCESTORS, step: 3 },
  'a program and a query, by solution': { ...ANCESTORS, solution: 2, by: 'solution' },
  'a program and a query, in a range': { ...ANCESTORS, from: 2, to: 7, by: 'queen' },
  'a grammar': { source: GRAMMAR, query: 'phrase(sentence,Words)', solution: 2 },
  'a far step in the library': { query: 'numlist(1,7,L), permutation(L,P)', solution: 5000 },
  'letters outside ASCII': { source: 'родитель(иван,мария).', query: 'родитель(X,Y)', solution: 1 },
  'the program select': { program: 'select', n: 6, solution: 1, by: 'queen' },
  'the program permutation, which ignores queens': { program: 'permutation', n: 5, queens: 2, solution: 2 },
  'the program select with a query': { program: 'select', query: 'queens(6,[2|Qs])', solution: 1 },
  'a board for a solver': { source: SOLVER, query: 'solve(4,Board)', board: 'Board', solution: 1 },
  'a board of pairs': { query: 'member(C,[3,4]), B = [1/2,2/C]', board: 'B', step: 2 },
  ...Object.fromEntries(Object.entries(COPIES).map(([name, source]) => [`a copy with ${name}`, { n: 4, step: 12, source }])),
  'the unification panel': { n: 4, step: 8, panels: 'unification', clause: 3 },
  'the goals and output panels': { n: 4, step: 8, panels: 'goals,output', goal: 2 },
  'layers aligned by cell': { n: 4, step: 8, align: 'cell' },
  'the SLD tree': { ...ANCESTORS, step: 4, panels: 'sld', ahead: 'on', fold: 'off', zoom: 5 },
  'the derivation': { n: 4, step: 8, panels: 'derivation', fold: 'on', zoom: 200 },
  'the proof': { n: 4, solution: 1, panels: 'menu,proof,controls', claims: 'instance,b1,head', claim: 'b1' },
  'the comparison': { n: 4, panels: 'compare' },
  'the defaults written out': { n: 4, align: 'column', ahead: 'off', fold: 'auto', zoom: 100, loop: 'off' },
  'empty values': { n: 4, query: '', board: '', clause: '', goal: '', align: '', ahead: '', fold: '', zoom: '', claim: '', claims: '', loop: '' },
};

/** Each gets a message. The other options hold. */
const BAD_OPTIONS = [
  { align: 'diagonal' }, { ahead: 'maybe' }, { fold: 'twice' }, { zoom: 4 }, { zoom: 201 }, { clause: 'x' }, { goal: 0 },
  { claim: 'preface' }, { claims: 'b1,preface' }, { loop: 'twice' }, { source: 'p(' },
];

/** Each gets a message. What runs in its place is not promised. */
const REFUSED = {
  'a query that cannot be read': { query: 'pq(' },
  'a board that the query lacks': { source: SOLVER, query: 'solve(4,Board)', board: 'Other' },
  'a cut under the rightmost rule': { query: 'member(X,[a]), !', rule: 'rightmost' },
};

/** Runs in the page. */
async function walk() {
  const opens = await el.ready;
  const hasError = el.error !== null;
  const inspection = el.inspect();
  const moves = [
    await el.next(),
    await el.prev('queen'),
    await el.next('solution'),
    await el.prev('solution'),
    await el.seek(3),
    await el.next('queen'),
  ];
  return { opens, hasError, inspection, moves };
}

const hashOf = (options) => `#${new URLSearchParams(options)}`;

const following = (link) => async ({ page, follow }) => {
  await follow(link);
  const { inspection, ...walked } = await page.evaluate(walk);
  await page.waitForFunction(() => Number(new URLSearchParams(location.hash.slice(1)).get('step')) === el.state.step);
  const { search, hash } = new URL(page.url());
  await follow(search + hash);
  const reopens = await page.evaluate(async () => [await el.ready, await el.next()]);
  return { ...walked, inspection: withNumberedVariables(inspection), reopens };
};

const withNoQuery = (source) => async ({ page, follow }) => {
  await follow(hashOf({ source, step: 3 }));
  return page.evaluate(async () => [(await el.ready).step, (await el.next()).step]);
};

const withBadOption = (option) => async ({ page, follow }) => {
  await follow(hashOf({ n: 4, step: 9, ...option }));
  return page.evaluate(async () => ({ opens: await el.ready, hasError: el.error !== null }));
};

const refused = (options) => async ({ page, follow }) => {
  await follow(hashOf(options));
  return page.evaluate(() => el.ready.then(() => ({ hasError: el.error !== null })));
};

module.exports = Object.fromEntries([
  ...Object.entries(LINKS).map(([name, options]) => [name, following(hashOf(options))]),
  ['a program before the hash and its query in it', following(`?source=${encodeURIComponent(FAMILY)}#query=parent(tom,X)&step=1`)],
  ['a program with no query stays at step 0', withNoQuery(FAMILY)],
  ['a query in the text of a program is not run', withNoQuery(`${FAMILY}?- parent(X,Y).\n`)],
  ...BAD_OPTIONS.map((option) => [`the bad option ${hashOf(option)}`, withBadOption(option)]),
  ...Object.entries(REFUSED).map(([name, options]) => [name, refused(options)]),
]);
