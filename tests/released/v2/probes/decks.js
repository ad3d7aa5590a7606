// What each fragment of a reveal.js slide shows. A deck's URL holds the fragment's number, so stored links depend on it.
// The manual does not say at which steps Predict asks, so its fragments are not recorded.
const { REVEALS, deckPage, place } = require('../../../browser/support/deck');
const { learnPages } = require('./pages');
const { FAMILY, GRAMMAR } = require('./programs');

const WIDGET_SLIDE = 1;
const MAX_CLICKS = 40;

const ANCESTORS = { source: FAMILY, query: 'ancestor(tom,Who)' };
const PROOF = { n: 4, solution: 1, panels: 'proof', claims: 'instance,b1,shift,b2,head' };

function widget(options) {
  const attributes = Object.entries(options).map(([name, value]) => `${name}="${value}"`);
  return `<queen-layers ${attributes.join(' ')} style="height: 300px"></queen-layers>`;
}

/** Runs in the page: the step of each widget, and the text of each of the author's fragments that is shown. */
async function slideContent() {
  const parts = [...deck.getCurrentSlide().querySelectorAll('queen-layers, p.visible')];
  return (await Promise.all(parts.map(async (part) => (await part.ready)?.step ?? part.textContent))).join(' ');
}

/** Clicks through the slide, and lists each fragment's number with what `look` sees there. */
async function clickThrough({ page, host }, reveal, slide, look) {
  await host(deckPage(reveal, slide));
  await page.evaluate(place);
  const fragments = [];
  while (fragments.length < MAX_CLICKS) {
    await page.keyboard.press('PageDown');
    if ((await page.evaluate(place))[0] !== WIDGET_SLIDE) break;
    fragments.push(`${await page.evaluate(() => deck.getIndices().f ?? -1)}: ${await look()}`);
  }
  return fragments;
}

const SLIDES = {
  'a range by step': widget({ n: 4, from: 6, to: 9 }),
  'a range by queen': widget({ n: 4, from: 7, to: 22, by: 'queen' }),
  'a widget with step opens its slide at that fragment': widget({ n: 4, from: 6, to: 10, step: 8 }),
  'a query ends at its first answer': widget({ source: GRAMMAR, query: 'phrase(sentence,[cats,sleep])' }),
  'a query by solution': widget({ ...ANCESTORS, by: 'solution' }),
  'a query by queen': widget({ source: FAMILY, query: 'parent(X,Y), true, X \\= tom', by: 'queen', to: 100 }),
  'the program select by queen': widget({ n: 4, program: 'select', by: 'queen' }),
  'widgets and fragments take turns in the order of the document': `<p class="fragment">a</p>${widget({ n: 4, from: 1, to: 3 })}
    <p class="fragment">b</p>${widget({ ...ANCESTORS, step: 2, to: 4 })}`,
};

const probesFor = (reveal) => ({
  ...Object.fromEntries(Object.entries(SLIDES).map(([name, slide]) => [
    name, (browser) => clickThrough(browser, reveal, slide, () => browser.page.evaluate(slideContent)),
  ])),

  'the pages of the proof': async (browser) => clickThrough(browser, reveal, widget(PROOF), await learnPages(browser, PROOF)),

  'a loop has no fragments': (browser) => clickThrough(browser, reveal, widget({ n: 4, from: 6, to: 9, loop: 'on' }), () => 'the loop'),

  'a URL opens at its fragment': async ({ page, host }) => {
    await host(`<script>history.replaceState(null, '', '#/1/0/2')</script>${deckPage(reveal, SLIDES['a range by queen'])}`);
    await page.waitForFunction(() => deck.isReady() && deck.getIndices().f === 2);
    return page.evaluate(place);
  },
});

module.exports = Object.fromEntries(REVEALS.flatMap((reveal) => (
  Object.entries(probesFor(reveal)).map(([name, probe]) => [`reveal.js ${reveal.version}: ${name}`, probe]))));
