// What a widget needs to know of the page around it. src/web/surroundings.rs declares the methods that Rust calls.
/* exported Surroundings */

/** reveal.js says this to a frame when its slide is shown, which may be before the wasm has started. */
const REVEAL_GREETING = 'slide:start';
/** No event tells when a style stops hiding an element, so such an element is checked at this interval. */
const STYLE_CHECK_MS = 250;

let wasGreetedByReveal = false;
addEventListener('message', ({ source, data }) => {
  wasGreetedByReveal ||= source === parent && data === REVEAL_GREETING;
});

/**
 * Slide tools keep the slides next to the current one laid out, but hidden or transparent.
 * @param {Element | null} element
 */
const isHiddenByStyle = (element) => Boolean(element?.closest('[hidden]'))
  || element?.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false;

/**
 * The wasm holds this object, and the garbage collector cannot see through the wasm. So the object may refer to its
 * element only while that is in a document. Otherwise a removed element would never be freed.
 */
class Surroundings {
  /** A page that is laid out for printing shows all its widgets, wherever it is scrolled to. */
  static isForPrint = false;

  #frame = frameElement;
  /** @type {{element: Element, wake: () => void} | undefined} */
  #watched;
  #isInViewport = false;
  #isWaiting = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #intersections = new IntersectionObserver((entries) => {
    for (const entry of entries) this.#isInViewport = entry.isIntersecting;
    this.#check();
  });

  /**
   * @param {Element} element
   * @param {() => void} wake answers `wakeWhenInSight`
   */
  watch(element, wake) {
    this.#watched = { element, wake };
    this.#intersections.observe(element);
    document.addEventListener('visibilitychange', this.#check);
  }

  stopWatching() {
    this.#watched = undefined;
    this.#isInViewport = false;
    this.#intersections.disconnect();
    document.removeEventListener('visibilitychange', this.#check);
  }

  isInSight() {
    if (!this.#watched) return false;
    return Surroundings.isForPrint
      || (this.#isOnScreen && !isHiddenByStyle(this.#watched.element) && !isHiddenByStyle(this.#frame));
  }

  /** Asks for one call of `wake`, when the element is next in sight. */
  wakeWhenInSight() {
    this.#isWaiting = true;
    this.#checkLater();
  }

  isFramedByReveal() { return wasGreetedByReveal || Boolean(this.#frame?.closest('.reveal')); }

  get #isOnScreen() { return this.#isInViewport && !document.hidden; }

  #check = () => {
    if (!this.#isWaiting) return;
    if (!this.isInSight()) return this.#checkLater();
    this.#isWaiting = false;
    this.#watched?.wake();
  };

  /** Off screen there is no need for a timer, since an event tells when that changes. */
  #checkLater() {
    clearTimeout(this.#timer);
    if (this.#isOnScreen) this.#timer = setTimeout(this.#check, STYLE_CHECK_MS);
  }
}
