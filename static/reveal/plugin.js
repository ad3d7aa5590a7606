// The reveal.js plugin. Each stop of a widget is a hidden fragment, so the deck's own keys, controls, swipes, URL,
// speaker view and history all step it.
/* global internals, LiveDeck, Surroundings */
/* exported revealPlugin */

/** The deck waits this many milliseconds for the stops, and then starts without them. */
const PATIENCE = 3000;

/**
 * A PDF would get a page for each fragment, so a widget has none there, and shows the end of its range. The step is
 * written to its attributes, since reveal.js copies the slide for each of the author's fragments.
 * @param {QueenLayers.Element} widget
 */
async function prepareToPrint(widget) {
  await Object.assign(widget, { loop: null, predict: null }).ready;
  const core = internals.get(widget)?.core;
  await core?.listStops();
  await Object.assign(widget, core?.printedOptions()).ready;
}

/**
 * Makes a deck wait for the stops to be listed before it starts.
 * @param {Deck} deck
 * @param {Promise<unknown>} listed
 */
async function holdBack(deck, listed) {
  if (deck.isReady()) return;
  // On a phone, reveal.js throws if the page loads while it waits: it would enter scroll view before it has started.
  const { scrollActivationWidth } = deck.getConfig();
  deck.configure({ scrollActivationWidth: null });
  await Promise.race([listed, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
  deck.configure({ scrollActivationWidth });
}

/** @returns {{id: string, init: (deck: Deck) => Promise<unknown>, destroy: () => void}} */
function revealPlugin() {
  /** @type {LiveDeck | undefined} */
  let liveDeck;
  return {
    id: 'queen-layers',
    init(deck) {
      if (deck.getConfig().view === 'print') {
        Surroundings.isForPrint = true;
        return Promise.allSettled([...deck.getSlidesElement().querySelectorAll('queen-layers')].map(prepareToPrint));
      }
      liveDeck = new LiveDeck(deck);
      return holdBack(deck, liveDeck.start());
    },
    destroy: () => liveDeck?.end(),
  };
}
