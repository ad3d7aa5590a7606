// Only what differs between two pictures reaches the page, so a picture must not depend on those before it.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { SCRIPT, host } = require('./support');

const STEPS = [1, 5, 6, 7, 8, 9, 14, 15, 16, 39, 40, 41, 97, 38, 0];

/** Runs in the page. It gives the markup of a widget that takes each of `changes` in turn, and of a new one for each. */
async function drawBothWays({ options, changes }) {
  const make = async (attributes) => {
    const widget = document.createElement('queen-layers');
    for (const [name, value] of Object.entries(attributes)) widget.setAttribute(name, value);
    document.body.append(widget);
    await widget.ready;
    return widget;
  };
  const markup = (node) => {
    if (!node.attributes) return node.data;
    const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort();
    return `<${node.nodeName} ${attributes}>${[...node.childNodes].map(markup).join('')}</>\n`;
  };
  const picture = (widget) => markup(widget.shadowRoot.querySelector('.stage > svg'));

  const kept = await make(options);
  const pairs = [];
  for (const change of changes) {
    Object.assign(kept, change);
    await kept.ready;
    const fresh = await make({ ...options, ...change });
    pairs.push([picture(kept), picture(fresh)]);
    fresh.remove();
  }
  return pairs;
}

test('a picture that has followed steps, alignments and themes is the one that a new widget draws', async (t) => {
  const page = await host(t, `${SCRIPT}<style>queen-layers { position: absolute; width: 1200px; height: 700px }</style>`);
  const changes = STEPS.map((step, index) => ({ step, align: index % 5 === 4 ? 'cell' : 'column', theme: index % 4 === 3 ? 'dark' : 'light' }));
  for (const panels of ['board,layers,tapes,program,caption', 'goals,unification', 'sld,derivation']) {
    const pairs = await page.evaluate(drawBothWays, { options: { n: 4, panels }, changes });
    assert.equal(new Set(pairs.map(([, fresh]) => fresh)).size, STEPS.length);
    pairs.forEach(([kept, fresh], index) => assert.equal(kept, fresh, `${panels} at step ${STEPS[index]}`));
  }
});
