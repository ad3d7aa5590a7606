// Keeps a deck and its widgets in step. It listens only for changes of fragment and slide, so every way of advancing
// the deck works alike.
/* global Mirror, Walk, layFragments, lastShownIndex, enableStopsAlone */
/* exported LiveDeck */

const DECK_EVENTS = ['ready', 'slidechanged', 'fragmentshown', 'fragmenthidden'];
/** The other events after which the state of reveal.js differs. */
const OVERLAY_EVENTS = ['paused', 'resumed', 'previewiframe', 'previewimage', 'previewvideo', 'closeoverlay'];

class LiveDeck {
  #deck;
  /** One walk for each widget, in the order of the document. @type {Walk[]} */
  #walks = [];
  #scrolls;
  /** Where the deck last stood. A change of view makes it lose its place. @type {Indices | undefined} */
  #place;
  /** While the plugin or a change of view is moving things, the deck's events mean nothing. */
  #isMuted = false;
  #mutations = new MutationObserver(() => this.#refresh());
  #listeners = new AbortController();
  #mirror;

  /** @param {Deck} deck */
  constructor(deck) {
    this.#deck = deck;
    this.#mirror = new Mirror(deck, { read: (isWhole) => this.#read(isWhole), show: (state) => this.#show(state) });
    const { view, scrollActivationWidth } = deck.getConfig();
    const width = deck.getComputedSlideSize().presentationWidth;
    this.#scrolls = view === 'scroll' || view === 'reader' || (width > 0 && width <= (scrollActivationWidth ?? 0));
  }

  /** Resolves once each widget has its fragments. */
  start() {
    const { signal } = this.#listeners;
    for (const type of DECK_EVENTS) this.#deck.getRevealElement().addEventListener(type, () => this.#hear(), { signal });
    for (const type of [...DECK_EVENTS, ...OVERLAY_EVENTS]) {
      this.#deck.getRevealElement().addEventListener(type, () => this.#mirror.publish(), { signal });
    }
    this.#mirror.start(signal);
    addEventListener('pagehide', () => this.#remember(), { signal });
    this.#mutations.observe(this.#deck.getSlidesElement(), { childList: true, subtree: true });
    return this.#collect();
  }

  end() {
    this.#listeners.abort();
    this.#mutations.disconnect();
    for (const walk of this.#walks.splice(0)) walk.end();
  }

  /** @param {Element | null | undefined} slide */
  #walksOn(slide) { return this.#walks.filter((walk) => slide && walk.slide === slide); }

  get #walksOnScreen() { return this.#walksOn(this.#deck.getCurrentSlide()); }

  /** The slide itself is asked for its place, since reveal.js 6 can lose count in scroll view. */
  get #indices() { return { ...this.#deck.getIndices(this.#deck.getCurrentSlide()), f: this.#deck.getIndices().f }; }

  #remember() {
    if (this.#deck.getConfig().hash) for (const walk of this.#walksOnScreen) walk.remember();
  }

  /**
   * @param {boolean} isWhole whether to read the widgets of the other slides too
   * @returns {WindowState}
   */
  #read(isWhole) {
    const walks = isWhole ? this.#walks : this.#walksOnScreen;
    const screens = Object.fromEntries(walks.map((walk) => [this.#walks.indexOf(walk), walk.core?.screen()]));
    // The overview serves only the window in which it is open.
    return { place: { ...this.#deck.getState(), overview: undefined }, screens };
  }

  /**
   * Shows what another window shows. The widgets come first, since their options decide which fragments there are.
   * @param {WindowState} state
   */
  async #show({ place, screens }) {
    const { isHall, isUpcoming } = this.#mirror;
    const mirrored = new Set();
    for (const [index, walk] of this.#walks.entries()) {
      const screen = screens[index];
      if (!screen) continue;
      if (!isHall && !isUpcoming) await walk.leavePlayToHall();
      await (isUpcoming ? walk.showOptions(screen) : walk.showScreen(screen));
      mirrored.add(walk);
    }
    if (isUpcoming) return;
    if (JSON.stringify(place) !== JSON.stringify(this.#read(false).place)) this.#whileMuted(() => this.#deck.setState(place));
    for (const walk of this.#walksOnScreen) if (mirrored.has(walk)) Object.assign(walk, { wasEntered: true, agreed: walk.shown });
    this.#follow();
    await Promise.allSettled(this.#walksOnScreen.map(({ widget }) => widget.ready));
  }

  #hear() {
    if (this.#isMuted) return;
    if (!this.#mutations.takeRecords().length) return this.#follow();
    // The slides are being rebuilt.
    this.#isMuted = true;
    queueMicrotask(() => {
      this.#isMuted = false;
      this.#refresh();
    });
  }

  #refresh() {
    if (this.#listeners.signal.aborted) return;
    this.#collect();
    this.#arrange();
    this.#follow();
    this.#mirror.publish();
  }

  /** Takes in the widgets that have come, and lets go of those that have gone. */
  #collect() {
    const widgets = [...this.#deck.getSlidesElement().querySelectorAll('queen-layers')].map((widget) => this.#putBack(widget));
    for (const walk of this.#walks) if (!widgets.includes(walk.widget)) walk.end();
    /** @type {Promise<unknown>[]} */
    const starts = [];
    this.#walks = widgets.map((widget) => {
      const known = this.#walks.find((walk) => walk.widget === widget);
      if (known) return known;
      /** @type {Walk} */
      const walk = new Walk(widget, {
        onListed: () => this.#refresh(), onMoved: () => this.#lead(walk), onDrawn: () => this.#mirror.publish(),
      });
      // A widget that cannot start says so itself, and must not hold up the deck.
      starts.push(walk.start().catch(() => {}));
      return walk;
    });
    return Promise.all(starts);
  }

  /**
   * On leaving scroll view, reveal.js makes the slides anew from their markup. The widget then takes its copy's place.
   * @param {QueenLayers.Element} found
   */
  #putBack(found) {
    const isOriginal = (/** @type {Walk} */ { widget }) => (
      !widget.isConnected && widget.dataset.queenLayers === found.dataset.queenLayers);
    const original = this.#walks.find(isOriginal)?.widget;
    if (original) found.replaceWith(original);
    return original ?? found;
  }

  /** Makes the fragments that are missing or out of date, and keeps the deck's place. */
  #arrange() {
    const deck = this.#deck;
    const isNewView = deck.isReady() && deck.isScrollView() !== this.#scrolls;
    if (isNewView) this.#scrolls = !this.#scrolls;
    const outdated = this.#walks.filter((walk) => isNewView || walk.needsFragments);
    if (!outdated.length) return;
    const isRebuilt = isNewView || outdated.some((walk) => walk.laidOn && !walk.laidOn.isConnected);
    const { h, v, f } = (isRebuilt && this.#place) || this.#indices;
    for (const walk of outdated) {
      walk.makeFragments({ scrolls: this.#scrolls, isFirstOnSlide: this.#walksOn(walk.slide)[0] === walk });
    }
    for (const slide of new Set(outdated.map((walk) => walk.slide))) if (slide) layFragments(slide, this.#walksOn(slide));
    this.#mutations.takeRecords();
    if (!deck.isReady()) return;
    if (isRebuilt || this.#scrolls) this.#whileMuted(() => this.#goTo(h, v, f ?? -1));
    const slide = deck.getCurrentSlide();
    if (!slide || !outdated.some((walk) => walk.slide === slide)) return;
    this.#turnTo(isRebuilt ? -1 : lastShownIndex(slide));
    for (const walk of this.#walksOnScreen) this.#lead(walk);
  }

  /** Moves the widgets to where the deck is. */
  #follow() {
    const deck = this.#deck;
    if (this.#walks.length && deck.getConfig().fragments === false) this.#whileMuted(() => enableStopsAlone(deck));
    const slide = deck.getCurrentSlide();
    if (slide) this.#place = this.#indices;
    for (const walk of this.#walks) {
      if (walk.slide !== slide) walk.core?.pause();
      else if (walk.count && walk.laidOn && walk.shown !== walk.agreed) this.#followOnScreen(walk);
    }
  }

  /** @param {Walk} walk */
  #followOnScreen(walk) {
    // A slide that is entered for the first time opens where its widget does.
    const leads = !walk.wasEntered && (walk.isRecalled || walk.shown === 0);
    walk.wasEntered = true;
    if (!leads) return walk.goToShownStop();
    walk.agreed = walk.shown;
    this.#lead(walk);
  }

  /**
   * Moves the deck after a widget that has moved by itself, unless that would move another widget.
   * @param {Walk} walk
   */
  #lead(walk) {
    const walks = this.#walksOnScreen;
    const turn = walks.indexOf(walk);
    if (turn < 0 || !walk.wasEntered || !walk.laidOn) return;
    const { wanted } = walk;
    const isItsTurn = walks.slice(0, turn).every((earlier) => earlier.shown === earlier.fragments.length)
      && walks.slice(turn + 1).every((later) => later.shown === 0);
    if (isItsTurn && wanted !== undefined && wanted !== walk.shown) this.#turnTo(walk.fragmentIndex(wanted));
  }

  /**
   * Shows the slide's fragments up to this index, and leaves its widgets where they are.
   * @param {number} index
   */
  #turnTo(index) {
    const { h, v } = this.#indices;
    this.#whileMuted(() => (this.#scrolls ? this.#goTo(h, v, index) : this.#deck.navigateFragment(index)));
    this.#place = this.#indices;
    for (const walk of this.#walksOnScreen) if (walk.wasEntered) walk.agreed = walk.shown;
  }

  /** @type {(h: number, v: number | undefined, f: number) => void} */
  #goTo(h, v, f) {
    const deck = this.#deck;
    if (!this.#scrolls) return deck.slide(h, v, f);
    // Scroll view reads the fragments, and the place that it is scrolled to, only as it is laid out.
    deck.layout();
    deck.slide(h, v ?? 0);
    for (let index = 0; index <= f; index++) deck.next();
    deck.layout();
  }

  /** @param {() => void} act */
  #whileMuted(act) {
    const wasMuted = this.#isMuted;
    this.#isMuted = true;
    try {
      act();
    } finally {
      this.#isMuted = wasMuted;
    }
  }
}
