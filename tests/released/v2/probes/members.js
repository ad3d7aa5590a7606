// The properties, members and formats that this release added.
const { SCRIPT } = require('../../browser');
const { withNumberedVariables } = require('./inspection');
const { COPIES, FAMILY, SOLVER } = require('./programs');

const ANCESTORS = { source: FAMILY, query: 'ancestor(tom,Who)' };

const PROPERTIES = {
  n: 5, queens: 4, step: 3, solution: 1, from: 2, to: 90, clause: 3, goal: 2, zoom: 50, by: 'queen', program: 'arithmetic',
  rule: 'rightmost', numerals: 'peano', align: 'cell', panels: 'board', ahead: 'on', fold: 'off', claim: 'b1',
  claims: 'b1,b2', theme: 'dark', predict: 'on', loop: 'off', query: 'p(X)', board: 'X', source: 'p([1]).',
};

/** A probe that runs `use` in a page whose element has these attributes. */
const withElement = (attributes, use, argument) => async ({ page, embed }) => {
  await embed(attributes);
  return page.evaluate(use, argument);
};

/** Runs in the page. The picture is compared with another of the same build, so its look is free to change. */
async function changesPicture([name, value]) {
  const picture = async () => (await el.ready, (await el.export('png')).text());
  const [before, again] = [await picture(), await picture()];
  el.setAttribute(name, value);
  return { isRepeatable: before === again, changes: before !== await picture() };
}

/** Runs in the page. */
async function refusesSpecification() {
  const results = await Promise.allSettled([el.ready.then(() => el.classify('pqs(0,a,b,c)')), el.obligations()]);
  return results.map(({ status }) => status);
}

module.exports = {
  'each option is a property that reflects its attribute': withElement({}, (values) => (
    Object.entries(values).map(([name, value]) => {
      const absent = el[name];
      el[name] = value;
      const assigned = { attribute: el.getAttribute(name), property: el[name] };
      const staysAfter = [null, undefined].map((nothing) => {
        el[name] = value;
        el[name] = nothing;
        return el.hasAttribute(name);
      });
      return { name, absent, ...assigned, staysAfter };
    })
  ), PROPERTIES),

  'a property reads numbers, and leaves text as it was written': withElement({}, (attributes) => (
    attributes.map(([name, text]) => {
      el.setAttribute(name, text);
      return `${name}="${text}" gives the ${el[name] === null ? 'value' : typeof el[name]} ${el[name]}`;
    })
  ), [['step', '1,234'], ['step', ''], ['n', 'many'], ['by', ' Queen'], ['query', '']]),

  'a property does not follow moves': withElement({ n: 4, step: 3 }, async () => ({ state: await el.next(), step: el.step })),

  'a property that was assigned before the script ran counts': async ({ page, host }) => {
    await host(`<queen-layers></queen-layers><script>el.n = 4; el.solution = 1</script>${SCRIPT}`);
    return page.evaluate(async () => ({ state: await el.ready, attribute: el.getAttribute('n') }));
  },

  'query and source are live': async ({ page, embed }) => {
    await embed({ n: 4, solution: 1 });
    const seen = [];
    for (const change of [{ query: 'pqs(4,[_,1,_,_],_,_)' }, ANCESTORS, { query: 'parent(X,ann)' }, { source: null, query: null }]) {
      const [state, inspection] = await page.evaluate(async (change) => {
        Object.assign(el, change);
        return [await el.seekSolution(1), el.inspect()];
      }, change);
      seen.push({ state, ...withNumberedVariables(inspection) });
    }
    return seen;
  },

  'inspect throws before ready': async ({ page, host }) => {
    await host(`${SCRIPT}<queen-layers n="4"></queen-layers><script>try { el.inspect() } catch (error) { thrown = error }</script>`);
    return page.evaluate(async () => ({ threw: window.thrown instanceof Error, names: (await el.ready, Object.keys(el.inspect().bindings).sort()) }));
  },

  'stepping back undoes output': withElement({ query: 'member(X,[a,b,c]), write(X), fail' }, async () => {
    const outputs = [];
    for (const step of [Infinity, 5, 2, 0, 8]) outputs.push((await el.seek(step), el.inspect().output));
    return outputs;
  }),

  'the step event of a program with no layers': withElement(ANCESTORS, async () => {
    const details = [];
    document.addEventListener('step', (event) => details.push(event.detail));
    await el.next();
    await el.seekSolution(3);
    await el.seek(Infinity);
    return details;
  }),

  'classify and obligations refuse a program with no layers': withElement(ANCESTORS, refusesSpecification),
  'classify and obligations refuse a copy with labels': withElement({ n: 4, source: COPIES['a list of labels'] }, refusesSpecification),

  'a loop plays its range over and over, until it is cancelled': async ({ page, host }) => {
    await host(`${SCRIPT}<script>steps = []; addEventListener('step', ({ detail }) => steps.push(detail.step))</script>
      <queen-layers n="4" from="6" to="8" loop="on"></queen-layers>`);
    await page.waitForFunction(() => window.steps.filter((step) => step === 7).length === 2);
    return page.evaluate(async () => {
      el.cancel();
      await el.ready;
      const played = window.steps.splice(0);
      // This is longer than the rest on the last stop.
      await new Promise((resolve) => setTimeout(resolve, 3000));
      return { played: played.slice(played.indexOf(7)).slice(0, 4), afterCancel: window.steps };
    });
  },

  'board changes the picture': withElement({ source: SOLVER, query: 'solve(4,Board)', solution: 1 }, changesPicture, ['board', 'Board']),
  'align changes the picture': withElement({ n: 4, solution: 1, panels: 'layers' }, changesPicture, ['align', 'cell']),
  'clause changes the picture': withElement({ n: 4, step: 6, panels: 'unification' }, changesPicture, ['clause', '4']),
  'ahead changes the picture': withElement({ ...ANCESTORS, step: 2, panels: 'sld' }, changesPicture, ['ahead', 'on']),

  'export gives a Blob of each new format': withElement({ n: 4, from: 6, to: 7 }, async (marks) => {
    const files = {};
    for (const [format, mark] of Object.entries(marks)) {
      const blob = await el.export(format);
      files[format] = { type: blob.type, isOfFormat: (await blob.text()).includes(mark) };
    }
    return files;
  }, { tikz: '\\begin{tikzpicture}', pptx: 'ppt/presentation.xml', gif: 'GIF89a' }),
};
