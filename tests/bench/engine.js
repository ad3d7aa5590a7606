// The engine beside two other Prologs, in the same browser and on the same four clauses.
const { milliseconds } = require('./figures');
const { PROGRAM, timeSearch, timeWidget } = require('./search');

const query = (n) => `pqs(${'s('.repeat(n)}0${')'.repeat(n)},[${Array(n).fill('_')}],_,_)`;

/** Runs in the page. */
async function searchWithSwipl({ program, goal }) {
  if (!window.prolog) {
    window.prolog = (await window.SWIPL({ arguments: ['-q'] })).prolog;
    await window.prolog.load_string(program);
  }
  const start = performance.now();
  const { N } = window.prolog.query(`aggregate_all(count, ${goal}, N)`).once();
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

const RACES = [
  { rival: SWIPL, n: 11, answers: 2680, repeats: 1, targetLead: 2 },
  { rival: TAU, n: 7, answers: 40, repeats: 100, targetLead: 200 },
];

module.exports = async function* engine(pages) {
  for (const { rival, n, answers, repeats, targetLead } of RACES) {
    const html = `<script src="/node_modules/${rival.script}"></script>`;
    const theirs = await pages.withHtml(html, (page) => timeSearch(page, rival.search, { program: PROGRAM, goal: query(n) }, answers));
    const ours = await timeWidget(pages, { attributes: { n, source: PROGRAM }, answers, repeats });
    const lead = theirs / ours;
    yield {
      what: `engine, all answers, n = ${n}`,
      measured: `${milliseconds(ours)}; ${rival.name} ${milliseconds(theirs)}: ${lead.toFixed(1)}×`,
      target: `${targetLead}×`,
      met: lead >= targetLead,
    };
  }
};
