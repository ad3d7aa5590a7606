// What a widget needs to know of the page around it. src/web/surroundings.rs asks.
/* exported Surroundings */

/** reveal.js says this to a frame when its slide is shown, which may be before the wasm has started. */
const REVEAL_GREETING = 'slide:start';

let wasGreetedByReveal = false;
addEventListener('message', ({ source, data }) => {
  wasGreetedByReveal ||= source === parent && data === REVEAL_GREETING;
});

class Surroundings {
  #element;
  #isInViewport = true;

  /** @param {Element} element */
  constructor(element) {
    this.#element = element;
    new IntersectionObserver((entries) => {
      for (const entry of entries) this.#isInViewport = entry.isIntersecting;
    }).observe(element);
  }

  isInSight() {
    // Slide tools keep the slides next to the current one laid out, but hidden or transparent.
    const isHidden = (/** @type {Element | null} */ element) => Boolean(element?.closest('[hidden]'))
      || element?.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) === false;
    return this.#isInViewport && !document.hidden && !isHidden(this.#element) && !isHidden(frameElement);
  }

  isFramedByReveal() { return wasGreetedByReveal || Boolean(frameElement?.closest('.reveal')); }
}
