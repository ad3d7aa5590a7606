const REVEALS = [
  { version: 5, dist: '/node_modules/reveal5/dist', notes: '/node_modules/reveal5/plugin/notes/notes.js' },
  { version: 6, dist: '/node_modules/reveal.js/dist', notes: '/node_modules/reveal.js/dist/plugin/notes.js' },
];

/** `slides` stand between a first slide and a last. */
const deckPage = ({ dist, notes }, ...slides) => `
  <link rel="stylesheet" href="${dist}/reveal.css">
  <div class="reveal"><div class="slides">${['first', ...slides, 'last'].map((slide) => `<section>${slide}</section>`).join('')}</div></div>
  <script src="/dist/queen-layers.js"></script><script src="${dist}/reveal.js"></script><script src="${notes}"></script>
  <script>deck = Reveal; deck.initialize({ hash: true, transition: 'none', plugins: [QueenLayers.reveal, RevealNotes] })</script>`;

/** Runs in the page: the slide, and the step of its widget. */
async function place() {
  await new Promise((resolve) => (deck.isReady() ? resolve() : deck.on('ready', resolve)));
  const widget = deck.getCurrentSlide().querySelector('queen-layers');
  return [deck.getIndices().h, widget && (await widget.ready).step];
}

module.exports = { REVEALS, deckPage, place };
