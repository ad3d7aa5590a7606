const REVEALS = [
  { version: 5, dist: '/node_modules/reveal5/dist', notes: '/node_modules/reveal5/plugin/notes/notes.js' },
  { version: 6, dist: '/node_modules/reveal.js/dist', notes: '/node_modules/reveal.js/dist/plugin/notes.js' },
];

const slidesMarkup = (slides) => `<div class="slides">${['first', ...slides, 'last'].map((slide) => `<section>${slide}</section>`).join('')}</div>`;
const scriptsMarkup = ({ dist, notes }) => `
  <link rel="stylesheet" href="${dist}/reveal.css">
  <script src="/dist/queen-layers.js"></script><script src="${dist}/reveal.js"></script><script src="${notes}"></script>`;

/** `slides` stand between a first slide and a last. `reveal` may have a `config`. */
const deckPage = (reveal, ...slides) => `
  <div class="reveal">${slidesMarkup(slides)}</div>${scriptsMarkup(reveal)}
  <script>
    deck = Reveal;
    deck.initialize({ hash: true, transition: 'none', plugins: [QueenLayers.reveal, RevealNotes], ...${JSON.stringify(reveal.config ?? {})} });
  </script>`;

/** Runs in the page: the slide, and the step of its widget. */
async function place() {
  await new Promise((resolve) => (deck.isReady() ? resolve() : deck.on('ready', resolve)));
  const widget = deck.getCurrentSlide().querySelector('queen-layers');
  return [deck.getIndices().h, widget && (await widget.ready).step];
}

/** Presses a key so many times, and lists the slide and the step after each. */
async function walk(page, key, times) {
  const places = [];
  await page.evaluate(place);
  for (let time = 0; time < times; time++) {
    await page.keyboard.press(key);
    places.push((await page.evaluate(place)).join(':'));
  }
  return places.join(' ');
}

module.exports = { REVEALS, deckPage, place, scriptsMarkup, slidesMarkup, walk };
