// The reveal.js plugin. Each stop of a widget's range is a hidden fragment, so the deck's own
// keys, URL, speaker view and history all step it.
/* global internals */
/* exported revealPlugin */

const FRAGMENT = 'queen-layers-stop';
const FORWARD = ['PageDown', 'ArrowRight', 'ArrowDown', ' '];
const DECK_EVENTS = ['ready', 'slidechanged', 'fragmentshown', 'fragmenthidden'];
/** The deck waits this many milliseconds for the stops, and then starts without them. */
const PATIENCE = 3000;

/** One widget on one slide. */
class Walk {
  /** @type {number[]} */
  stops = [];
  /** @type {HTMLElement[]} */
  fragments = [];
  /** The stop that the widget is at, or last passed; -1 before the first. */
  reached = -1;
  /** The plugin's own moves that are under way. */
  moving = 0;
  listings = 0;
  /** Whether the widget was put back after a reload, and so knows the place better than the URL. */
  recalled = false;

  /**
   * @param {Deck} deck
   * @param {QueenLayers.Element} widget
   */
  constructor(deck, widget) {
    this.deck = deck;
    this.widget = widget;
    this.slide = widget.closest('section');
    this.markup = widget.outerHTML;
    this.inner = internals.get(widget) ?? {};
  }

  get core() { return this.inner.core; }

  get onScreen() { return this.slide === this.deck.getCurrentSlide(); }

  /** An edit to the tag, or another place in the deck, makes another key. */
  get key() { return `${this.markup} ${location.href}`; }

  /** The URL holds a fragment's number only, and not what the widget's own controls changed. */
  remember() {
    if (!this.onScreen || !this.deck.getConfig().hash || !this.core) return;
    try {
      sessionStorage.setItem(this.key, JSON.stringify([this.core.options(), this.step]));
    } catch { /* A sandbox has no storage. */ }
  }

  async recall() {
    const kept = sessionStorage.getItem(this.key);
    if (!kept) return;
    sessionStorage.removeItem(this.key);
    const [options, step] = JSON.parse(kept);
    await this.widget.ready;
    for (const [name, value] of Object.entries(options)) this.core?.set(name, value);
    await this.widget.seek(step);
    this.recalled = true;
  }

  /** @param {boolean} printing */
  async list(printing) {
    const listing = ++this.listings;
    await this.widget.ready;
    const stops = await this.core?.stops() ?? [];
    if (listing !== this.listings) return;
    this.clear();
    this.stops = stops;
    // The PDF would get a page for each fragment. It shows the end of the range instead.
    if (printing) return void await this.widget.seek(stops.at(-1) ?? 0);
    this.fragments = stops.slice(1).map(() => Object.assign(document.createElement('span'), {
      className: `fragment ${FRAGMENT}`, hidden: true,
    }));
    this.widget.after(...this.fragments);
    if (!this.deck.isReady()) return;
    this.deck.syncFragments(this.slide);
    this.reached = -1;
    this.lead();
  }

  clear() {
    for (const fragment of this.fragments.splice(0)) fragment.remove();
  }

  get step() { return this.widget.state?.step ?? 0; }

  /** The last stop at or before the widget's step. */
  passed() {
    return Math.max(0, this.stops.findLastIndex((stop) => stop <= this.step));
  }

  /** The widget follows the deck. */
  follow() {
    if (!this.onScreen) return this.core?.pause();
    if (!this.stops.length) return;
    const shown = this.fragments.filter((fragment) => fragment.classList.contains('visible')).length;
    if (shown === this.reached) return;
    // A slide that is entered for the first time opens where its step or solution option says.
    if (this.reached < 0 && (this.recalled || (shown === 0 && this.passed() > 0))) return this.lead();
    this.reached = shown;
    this.moving++;
    this.widget.seek(this.stops[shown]).finally(() => this.moving--);
  }

  /** The deck follows a widget that was moved by its own buttons. */
  lead() {
    if (!this.onScreen || this.moving || this.passed() === this.reached) return;
    this.reached = this.passed();
    const index = (/** @type {HTMLElement | undefined} */ fragment) => Number(fragment?.dataset.fragmentIndex ?? 0);
    if (!this.fragments.length) return;
    this.deck.navigateFragment(this.reached ? index(this.fragments[this.reached - 1]) : index(this.fragments[0]) - 1);
  }

  /** Whether a question of predict takes the deck's "next". */
  asks() {
    const within = this.onScreen && this.step < (this.stops.at(-1) ?? 0);
    return within && Boolean(this.core?.advanceQuiz());
  }
}

/** @returns {{id: string, init: (deck: Deck) => Promise<unknown>, destroy: () => void}} */
function revealPlugin() {
  const listeners = new AbortController();
  const { signal } = listeners;
  return {
    id: 'queen-layers',
    init(deck) {
      const printing = deck.getConfig().view === 'print' || /print-pdf/i.test(location.search);
      const widgets = deck.getSlidesElement().querySelectorAll('queen-layers');
      const walks = [...widgets].map((widget) => new Walk(deck, widget));
      // A widget that cannot start says so itself, and must not hold up the deck.
      const list = (/** @type {Walk} */ walk) => walk.list(printing).catch(() => {});
      for (const walk of walks) {
        addEventListener('pagehide', () => walk.remember(), { signal });
        walk.widget.addEventListener('step', () => walk.lead(), { signal });
        signal.addEventListener('abort', () => {
          walk.listings++;
          walk.clear();
          walk.inner.onRange = undefined;
          walk.core?.leaveDeck();
        });
      }
      for (const type of DECK_EVENTS) {
        deck.getRevealElement().addEventListener(type, () => walks.forEach((walk) => walk.follow()), { signal });
      }
      document.addEventListener('keydown', (event) => {
        const busy = /** @type {Element} */ (event.composedPath()[0]).matches?.('input, textarea, select, button');
        const forward = FORWARD.includes(event.key) && !event.shiftKey && (!busy || event.key === 'PageDown');
        if (!forward || deck.isOverview() || deck.isPaused() || !walks.some((walk) => walk.asks())) return;
        event.preventDefault();
        event.stopPropagation();
      }, { signal, capture: true });
      const listed = Promise.all(walks.map(async (walk) => {
        await walk.recall().catch(() => {});
        if (signal.aborted) return;
        walk.inner.onRange = () => list(walk);
        await list(walk);
      }));
      return printing ? listed : Promise.race([listed, new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
    },
    destroy: () => listeners.abort(),
  };
}
