// One widget in a deck, and the fragments that stand for its stops. The stops are listed by the Rust type Walk.
/* global internals, stopFragment, isShown, indexOf */
/* exported Walk */

/** Scroll view gives each fragment a screen. A walk with more fragments than this gets only a sample. */
const MOST_SCROLLED = 9;
const SAMPLE_SIZE = 4;

class Walk {
  static #started = 0;

  /** How many stops the widget has. It is undefined while they are being listed. @type {number | undefined} */
  count;
  /** The stop at which `step` or `solution` opens the widget. @type {number | undefined} */
  opening;
  /** The stop for each number of fragments shown. */
  stops = [0];
  /** @type {HTMLElement[]} */
  fragments = [];
  /** The slide that the fragments were made for. @type {Element | null} */
  laidOn = null;
  /** How many fragments were shown when the widget and the deck last agreed. @type {number | undefined} */
  agreed;
  wasEntered = false;
  /** The URL for which the widget was put back after a reload. @type {string | undefined} */
  #recalledAt;
  /** Resolves when the latest stops have been listed and have their fragments. @type {Promise<void> | undefined} */
  #relisting;

  /**
   * @param {QueenLayers.Element} widget
   * @param {{onListed: () => void, onMoved: () => void, onDrawn: () => void}} listeners
   */
  constructor(widget, { onListed, onMoved, onDrawn }) {
    this.widget = widget;
    // The mark tells a copy of the widget from a new one, and makes frame.css keep the shape of a slide.
    widget.dataset.queenLayers = String(++Walk.#started);
    this.markup = widget.outerHTML;
    this.onListed = onListed;
    this.inner = internals.get(widget) ?? {};
    this.inner.onChange = (type) => {
      if (type === 'drawn') onDrawn();
      else if (type === 'stops') this.#relisting = this.#relist();
      else onMoved();
    };
  }

  get core() { return this.inner.core; }

  get slide() { return this.widget.closest('section'); }

  get needsFragments() { return this.count !== undefined && this.laidOn !== this.slide; }

  get shown() { return this.fragments.filter(isShown).length; }

  /** How many fragments should be shown where the widget stands. Undefined while that is not known. */
  get wanted() {
    const here = this.count === undefined ? undefined : this.core?.stop();
    return here === undefined ? undefined : Math.max(0, this.stops.findLastIndex((stop) => stop <= here));
  }

  /** Whether the widget was put back for this very URL, and so knows the place better than the URL does. */
  get isRecalled() { return this.#recalledAt === location.href; }

  /** The key in the tab's storage. It differs after an edit to the tag, and at another place in the deck. */
  get #key() { return `${this.markup} ${location.href}`; }

  async start() {
    const { href } = location;
    const kept = this.#takeKept();
    await this.#list();
    if (kept) {
      await this.showScreen(JSON.parse(kept));
      this.#recalledAt = href;
    }
    this.onListed();
  }

  end() {
    for (const fragment of this.fragments) fragment.remove();
    this.inner.onChange = undefined;
    delete this.widget.dataset.queenLayers;
    this.core?.leaveDeck();
  }

  async #list() {
    this.count = undefined;
    await this.widget.ready;
    if (!this.inner.onChange) return;
    this.count = await this.core?.listStops();
    this.opening ??= this.core?.stop() ?? 0;
    this.laidOn = null;
  }

  async #relist() {
    this.opening = 0;
    await this.#list();
    this.onListed();
  }

  /** @param {ScreenState} screen */
  async showScreen(screen) {
    await this.widget.ready;
    await this.core?.showScreen(screen);
    // By then the widget has told whether its stops have changed.
    await this.widget.ready;
    await this.#relisting;
  }

  /**
   * Takes only the options, and keeps the place. The page of the proof is a place, although an option holds it.
   * @param {ScreenState} screen
   */
  showOptions(screen) {
    const isWanted = (/** @type {string[]} */ [name]) => name.startsWith('option:') && name !== 'option:claim';
    return this.showScreen(Object.fromEntries(Object.entries(screen).filter(isWanted)));
  }

  async leavePlayToHall() {
    await this.widget.ready;
    this.core?.leavePlayToHall();
  }

  /** @param {{scrolls: boolean, isFirstOnSlide: boolean}} setting */
  makeFragments({ scrolls, isFirstOnSlide }) {
    // To open at a later fragment, the deck would have to skip the widgets before this one, or to scroll.
    const first = isFirstOnSlide && !scrolls ? 0 : this.opening ?? 0;
    const moves = Math.max((this.count ?? 0) - 1 - first, 0);
    const length = scrolls && moves > MOST_SCROLLED ? SAMPLE_SIZE : moves;
    const later = Array.from({ length }, (_, index) => first + Math.round((index + 1) * moves / length));
    for (const fragment of this.fragments) fragment.remove();
    this.stops = [first, ...later];
    this.fragments = later.map(stopFragment);
    this.laidOn = this.slide;
    this.agreed = undefined;
  }

  /**
   * The deck's fragment index at which so many of the walk's fragments are shown.
   * @param {number} shown
   */
  fragmentIndex(shown) { return indexOf(this.fragments[0]) + shown - 1; }

  goToShownStop() {
    this.agreed = this.shown;
    this.core?.goToStop(this.stops[this.agreed]);
  }

  /** Saves the widget's screen for a reload. The URL has only the number of a fragment. */
  remember() {
    const kept = this.core?.screen();
    if (!kept) return;
    try {
      sessionStorage.setItem(this.#key, JSON.stringify(kept));
    } catch { /* A sandbox has no storage. */ }
  }

  #takeKept() {
    try {
      const kept = sessionStorage.getItem(this.#key);
      sessionStorage.removeItem(this.#key);
      return kept;
    } catch {
      return null;
    }
  }
}
