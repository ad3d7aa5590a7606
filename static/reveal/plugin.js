// The reveal.js plugin. Each stop of a widget is a hidden fragment, so the deck's own keys, controls, swipes, URL,
// speaker view and history all step it.
/* global LiveDeck, prepareToPrint */
/* exported revealPlugin */

/** The deck waits this many milliseconds for the stops, and then starts without them. */
const PATIENCE = 3000;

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
      if (deck.getConfig().view === 'print') return prepareToPrint(deck);
      liveDeck = new LiveDeck(deck);
      return holdBack(deck, liveDeck.start());
    },
    destroy: () => liveDeck?.end(),
  };
}
