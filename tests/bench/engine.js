// The engine beside two other Prologs, in the same browser and on the same clauses.
// The engine always makes the occurs check. Both rivals run as they come, with theirs off.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { geometricMean, median, medianOfRuns, milliseconds } = require('./figures');
const { PROGRAM, timeOnce, withWidget } = require('./search');

/** Runs in the page. */
async function searchWithSwipl({ program, goal }) {
  if (!window.prolog) {
    window.prolog = (await window.SWIPL({ arguments: ['-q'] })).prolog;
    await window.prolog.load_string(program);
  }
  const start = performance.now();
  const { N } = window.prolog.query(`aggregate_all(count, (${goal}), N)`).once();
  return { time: performance.now() - start, answers: N };
}

/** Runs in the page. */
async function searchWithTau({ program, goal }) {
  const maxInferences = 1e9;
  const session = window.pl.create(maxInferences);
  await new Promise((success) => session.consult(program, { success }));
  await new Promise((success) => session.query(`findall(x, ${goal}, L).`, { success }));
  const start = performance.now();
  const answer = await new Promise((success) => session.answer({ success }));
  return { time: performance.now() - start, answers: answer.lookup('L').toJavaScript().length };
}

const SWIPL = { name: 'swipl-wasm', script: 'swipl-wasm/dist/swipl/swipl-bundle.js', search: searchWithSwipl };
const TAU = { name: 'Tau Prolog', script: 'tau-prolog/modules/core.js', search: searchWithTau };

/** Frühwirth's program, with the usual query. */
function fourClauses(n) {
  const goal = `pqs(${'s('.repeat(n)}0${')'.repeat(n)},[${Array(n).fill('_')}],_,_)`;
  return { what: `all answers, n = ${n}`, program: PROGRAM, goal, attributes: { n, source: PROGRAM } };
}

function classic(file, goal) {
  const program = readFileSync(join(__dirname, 'programs', file), 'utf8');
  return { program, goal, attributes: { source: program, query: goal } };
}

const QUEENS_RACES = [
  { ...fourClauses(11), rival: SWIPL, answers: 2680, leastLead: 2 },
  { ...fourClauses(7), rival: TAU, answers: 40, repeats: 100 },
];

// A repeated goal has an answer only if its result is right, so the count of answers checks each repeat.
const CLASSIC_RACES = [
  { what: 'naive reverse', ...classic('reverse.pl', 'between(1, 5000, _), reverses_thirty'), answers: 5000 },
  { what: 'the zebra puzzle', ...classic('zebra.pl', 'between(1, 30, _), solves_puzzle'), answers: 30 },
  { what: 'select queens', ...classic('select-queens.pl', 'place([1,2,3,4,5,6,7,8,9,10], [], _)'), answers: 724 },
].map((race) => ({ ...race, rival: SWIPL }));

const FACTS = Array.from({ length: 10_000 }, (_, key) => `fact(${key}, v).\n`).join('');
const LOOK_UPS = 'between(1, 10, _), between(0, 9999, Key), fact(Key, v)';
const LOOK_UP_RACES = [['10,000 facts', FACTS], ['10,000 dynamic facts', `:- dynamic fact/2.\n${FACTS}`]].map(([facts, program]) => ({
  what: `100,000 look-ups in ${facts}`,
  program,
  goal: LOOK_UPS,
  attributes: { source: program, query: LOOK_UPS },
  answers: 100_000,
  rival: SWIPL,
}));

const CONSTRAINT_RACES = [
  { what: 'CLP(FD) queens, n = 8', ...classic('../../../crates/queens/src/constraints.pl', 'queens(8, _)'), answers: 92 },
  { what: 'SEND+MORE, 100 times', ...classic('money.pl', 'between(1, 100, _), money(_)'), answers: 100 },
].map((race) => ({ ...race, rival: SWIPL, leastLead: 5 }));

/** A machine's speed drifts, so the two take turns, and the lead is worked out within each round. */
async function alternate(timeOurs, timeTheirs) {
  const ours = [];
  const theirs = [];
  const lead = await medianOfRuns(async () => {
    theirs.push(await timeTheirs());
    ours.push(await timeOurs());
    return theirs.at(-1) / ours.at(-1);
  });
  return { ours: median(ours), theirs: median(theirs), lead };
}

/** A row of the table, with the engine's `lead`. */
async function run(pages, { what, program, goal, attributes, rival, answers, repeats, leastLead }) {
  const html = `<script src="/node_modules/${rival.script}"></script>`;
  const { ours, theirs, lead } = await pages.withHtml(html, (page) => {
    const timeTheirs = () => timeOnce(page, rival.search, { program, goal }, answers);
    return withWidget(pages, { attributes, answers, repeats }, (timeOurs) => alternate(timeOurs, timeTheirs));
  });
  return {
    what: `engine, ${what}`,
    measured: `${milliseconds(ours)}; ${rival.name} ${milliseconds(theirs)}: ${lead.toFixed(1)}×`,
    target: leastLead && `at least ${leastLead}×`,
    met: lead >= leastLead,
    lead,
  };
}

module.exports = async function* engine(pages) {
  for (const race of [...QUEENS_RACES, ...LOOK_UP_RACES, ...CONSTRAINT_RACES]) yield await run(pages, race);

  const leads = [];
  for (const race of CLASSIC_RACES) {
    const row = await run(pages, race);
    leads.push(row.lead);
    yield row;
  }
  const meanLead = geometricMean(leads);
  yield {
    what: 'engine, the geometric mean of those three',
    measured: `${meanLead.toFixed(1)}×`,
  };
};
