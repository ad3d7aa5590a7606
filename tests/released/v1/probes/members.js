// The element's attributes, members and event.
const { SCRIPT } = require('../../browser');
const { BASE, UNSHIFTED, calling } = require('./programs');

/** A probe that runs `use` in a page whose element has these attributes. */
const withElement = (attributes, use, argument) => async ({ page, embed }) => {
  await embed(attributes);
  return page.evaluate(use, argument);
};

/** Runs in the page. The counts and the wording of a counterexample are not promised. */
async function checkObligations() {
  const { model, covered, recurrent } = await el.obligations();
  return [model, covered, recurrent].map((outcome) => ({
    counts: Number.isInteger(outcome.checked) && outcome.checked > 0,
    counterexample: outcome.counterexample && typeof outcome.counterexample,
  }));
}

module.exports = {
  'state is null until the start': async ({ page, host }) => {
    await host(`${SCRIPT}<queen-layers n="4"></queen-layers><script>early = { state: el.state, error: el.error }</script>`);
    return page.evaluate(async () => ({ early: window.early, ready: await el.ready, state: el.state }));
  },

  'ready rejects without WebAssembly': async ({ page, host }) => {
    await host(`${SCRIPT}<queen-layers></queen-layers>`, { 'content-security-policy': "script-src 'self'" });
    return page.evaluate(() => el.ready.catch((error) => ({ rejection: error.message, error: el.error, state: el.state })));
  },

  'the page attribute lays the URL over the others, and takes keys and new hashes': async ({ page, host }) => {
    await host(`<script>history.replaceState(null, '', '?queens=4&step=2#step=9')</script>
      ${SCRIPT}<queen-layers page n="5" queens="3" step="1"></queen-layers>`);
    const opens = await page.evaluate(() => el.ready);
    await page.keyboard.press('ArrowRight');
    await page.waitForURL(/step=10/);
    await page.evaluate(() => { location.hash = 'n=6&solution=1'; });
    await page.waitForFunction(() => el.state.answers === 1);
    return { opens, follows: await page.evaluate(() => el.ready) };
  },

  'attributes are live': withElement({ n: 4 }, async (changes) => {
    const seen = [];
    for (const [name, value] of changes) {
      if (value === null) el.removeAttribute(name);
      else el.setAttribute(name, value);
      seen.push({ change: `${name}=${value}`.slice(0, 20), state: await el.ready, error: el.error });
    }
    return seen;
  }, [
    ['step', '12'], ['n', '5'], ['solution', '2'], ['theme', 'dark'], ['numerals', 'peano'], ['panels', 'board'],
    ['predict', 'on'], ['by', 'queen'], ['queens', '4'], ['program', 'arithmetic'], ['rule', 'rightmost'], ['to', '10'],
    ['to', null], ['from', '30'], ['from', ''], ['source', UNSHIFTED], ['source', null], ['n', 'many'], ['n', null],
  ]),

  'numerals and theme change what is shown': withElement({ n: 4, step: 2, panels: 'caption' }, async () => {
    async function look() {
      await el.ready;
      const canvas = new OffscreenCanvas(1, 1).getContext('2d');
      canvas.drawImage(await createImageBitmap(await el.export('png')), 0, 0);
      const [red] = canvas.getImageData(0, 0, 1, 1).data;
      return { peano: el.shadowRoot.textContent.includes('pqs(s(s(s(0)))'), dark: red < 128 };
    }
    const before = await look();
    el.setAttribute('numerals', 'peano');
    el.setAttribute('theme', 'dark');
    return [before, await look()];
  }),

  'every step for n = 4': withElement({ n: 4, panels: 'board' }, async () => {
    const states = [el.state];
    while (el.state.kind !== 'done') states.push(await el.next());
    return states;
  }),

  'moves act in order, and stop at the ends': withElement({ n: 4 }, () => Promise.all([
    el.prev(), el.seek(10n), el.next(), el.next('Queen'), el.prev(null), el.seek('12'), el.seekSolution(2n),
    el.seekSolution(3), el.next(), el.prev('solution'), el.seek(Infinity), el.seek(0), el.seek(1e30),
  ])),

  'a bad argument rejects': withElement({ n: 4, step: 5 }, async () => {
    const calls = [
      el.next('row'), el.prev(1), el.seek(-1), el.seek(1.5), el.seek(NaN), el.seek(), el.seek('x'), el.seekSolution(0),
      el.export('doc'),
    ];
    const results = await Promise.allSettled(calls);
    return { rejections: results.map((result) => result.reason instanceof Error && result.reason.message), state: el.state };
  }),

  'the step event follows each change of position, and bubbles': withElement({ n: 4 }, async () => {
    const details = [];
    document.addEventListener('step', (event) => details.push(event.target === el && event.detail));
    await el.prev();
    await el.next();
    await el.seek(39);
    await el.seekSolution(1);
    el.setAttribute('theme', 'dark');
    el.setAttribute('step', '3');
    await el.ready;
    return details;
  }),

  'a long move can be cancelled, and gives way to all but a lined-up next': withElement({ n: 32, step: 7, panels: 'board' }, async () => {
    const steps = async (...moves) => (await Promise.all(moves)).map((state) => state.step);
    setTimeout(() => el.cancel());
    return {
      cancelled: await steps(el.seek(1e15)),
      replaced: await steps(el.seek(1e15), el.seek(3)),
      followed: await steps(el.seek(1e8), el.next()),
    };
  }),

  'export gives a Blob of each format': withElement({ n: 4, from: 6, to: 7 }, async (marks) => {
    const files = {};
    for (const [format, mark] of Object.entries(marks)) {
      const blob = await el.export(format);
      files[format] = { type: blob.type, isOfFormat: (await blob.text()).includes(mark) };
    }
    return files;
  }, { svg: '<svg', png: 'PNG\r\n', zip: 'PK\x03\x04', beamer: '\\begin{frame}', html: '<queen-layers' }),

  'cancel rejects an export': withElement({ n: 8, to: 400 }, async () => {
    setTimeout(() => el.cancel());
    const [result] = await Promise.allSettled([el.export('zip')]);
    return result.status;
  }),

  classify: withElement({ n: 4 }, (atoms) => atoms.map((atom) => {
    try {
      return { atom, ...el.classify(atom) };
    } catch (error) {
      return { atom, throws: error instanceof Error };
    }
  }), [
    'pqs(1,[1],[1],[a,1])', 'pqs(s(0),[s(0)],[s(0)],[a,s(0)]).', 'pqs(0,a,b,c)', 'pqs(2,[1,2],[1,2],[a,1,2])',
    'pqs(2,[1,a,2,b],[c,d,2],[e,f,1,2])', 'pqs(2,[1,1,2,b],[c,d,2],[e,f,1,2])', 'pqs(1,[1,1],[a],[b])',
    'pq(1,[a,1],[b,1],[c,1])', 'pq(1,[1],[2],[1])', 'pq(X,a,b,c)', 'pq(1,', 'queens(4)', '',
  ]),

  'classify throws if the program does not decide': withElement({ n: 4, source: calling('loop', 'loop :- loop.') }, () => {
    try {
      return el.classify('pqs(0,a,b,c)');
    } catch (error) {
      return { throws: error instanceof Error };
    }
  }),

  'obligations hold for the four clauses': withElement({ n: 4 }, checkObligations),
  'obligations refute a wrong program': withElement({ n: 4, source: UNSHIFTED }, checkObligations),
  'obligations refute an endless program': withElement({ n: 4, source: `${BASE}pq(I,C,U,D) :- pq(I,C,U,D).` }, checkObligations),

  'obligations tell of a shortfall only if there is one': withElement({ n: 4 }, async (source) => {
    const whole = await el.obligations();
    el.setAttribute('source', source);
    const short = await el.obligations();
    return [typeof whole.covered.shortfall, typeof short.covered.shortfall];
  }, calling('missing')),

  'QueenLayers.reveal makes a plugin': withElement({}, () => {
    const plugin = window.QueenLayers.reveal();
    return { id: plugin.id, init: typeof plugin.init, destroy: typeof plugin.destroy };
  }),
};
