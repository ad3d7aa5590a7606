// The fragments of one slide: the author's, and the hidden ones that stand for a widget's stops.
/* exported stopFragment, isShown, lastShownIndex, indexOf, layFragments, enableStopsAlone */

const STOP_CLASS = 'queen-layers-stop';
const AUTHORS_FRAGMENTS = `.fragment:not(.${STOP_CLASS})`;
/** The CSS properties that the fragment styles of reveal.js change. */
const FRAGMENT_LOOKS = ['opacity', 'visibility', 'color', 'text-decoration-line', 'transform'];

const stopFragment = () => Object.assign(document.createElement('span'), {
  className: `fragment ${STOP_CLASS}`, hidden: true,
});

/** @param {Element} fragment */
const isShown = (fragment) => fragment.classList.contains('visible');

/** @param {HTMLElement} fragment */
const indexOf = (fragment) => Number(fragment.dataset.fragmentIndex);

/** @type {(parent: Element, selector: string) => HTMLElement[]} */
const findAll = (parent, selector) => /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);

/** @param {Element} slide */
const lastShownIndex = (slide) => Math.max(-1, ...findAll(slide, '.fragment.visible').map(indexOf));

/**
 * The author's fragments in the order of reveal.js: first those that have an index, and then the others.
 * @param {Element} slide
 * @returns {HTMLElement[][]} the groups that appear together
 */
function authorsFragments(slide) {
  const fragments = findAll(slide, AUTHORS_FRAGMENTS);
  const indices = [...new Set(fragments.map(indexOf))].filter(Number.isFinite).sort((one, other) => one - other);
  return [
    ...indices.map((index) => fragments.filter((fragment) => indexOf(fragment) === index)),
    ...fragments.filter((fragment) => !Number.isFinite(indexOf(fragment))).map((fragment) => [fragment]),
  ];
}

/**
 * Gives each widget its turn after the fragments that stand before it in the document, and numbers them all.
 * @param {Element} slide
 * @param {Walk[]} walks in the order of the document
 */
function layFragments(slide, walks) {
  for (const fragment of findAll(slide, `.${STOP_CLASS}`)) fragment.remove();
  const groups = authorsFragments(slide);
  for (const { widget, fragments } of walks) {
    const comesBefore = (/** @type {Element} */ fragment) => (
      !(widget.compareDocumentPosition(fragment) & Node.DOCUMENT_POSITION_FOLLOWING));
    const turn = groups.findLastIndex((group) => group.some(comesBefore)) + 1;
    groups.splice(turn, 0, ...fragments.map((fragment) => [fragment]));
    widget.after(...fragments);
  }
  const isPast = slide.matches('.past, .past > *');
  const lastShown = isPast ? groups.length : groups.findLastIndex((group) => group.some(isShown));
  for (const [index, group] of groups.entries()) {
    for (const fragment of group) {
      fragment.dataset.fragmentIndex = String(index);
      fragment.classList.toggle('visible', index <= lastShown);
    }
  }
}

/**
 * Under `fragments: false` a deck would pass over the stops too. This switches fragments on, and makes the author's
 * into plain content that looks as that setting shows them.
 * @param {Deck} deck
 */
function enableStopsAlone(deck) {
  for (const fragment of findAll(deck.getSlidesElement(), AUTHORS_FRAGMENTS)) {
    const style = getComputedStyle(fragment);
    // A disabled fragment has no transition.
    fragment.classList.add('visible', 'disabled');
    const looks = FRAGMENT_LOOKS.map((name) => [name, style.getPropertyValue(name)]);
    fragment.classList.remove('fragment', 'visible', 'disabled');
    for (const [name, value] of looks) {
      if (style.getPropertyValue(name) !== value) fragment.style.setProperty(name, value);
    }
  }
  deck.configure({ fragments: true });
}
