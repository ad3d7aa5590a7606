// A deck that is laid out for printing. A PDF would get a page for each fragment, so a widget has none there. It is
// printed as a still picture of the end of its range, or of each page of its proof.
/* global box, internals, Surroundings */
/* exported prepareToPrint */

const PRINT_NOTICE = 'The pages will appear when their pictures are ready.';

/** @param {Element} parent */
const widgetsIn = (parent) => [...parent.querySelectorAll('queen-layers')];

/**
 * @param {QueenLayers.Element} widget
 * @param {(progress: string) => void} tell
 * @returns {Promise<PrintedPages | undefined>} nothing for a widget with an error, which is printed with its message
 */
async function pagesOf(widget, tell) {
  await Object.assign(widget, { loop: null, predict: null }).ready;
  const core = internals.get(widget)?.core;
  await core?.listStops();
  const pages = await core?.preparePrint(tell);
  return widget.error ? undefined : pages;
}

/**
 * Follows a slide with as many copies as its widgets have further pages.
 * @param {HTMLElement} slide
 * @param {number} count
 */
function repeatSlide(slide, count) {
  for (let page = count - 1; page > 0; page--) {
    const copy = /** @type {HTMLElement} */ (slide.cloneNode(true));
    copy.removeAttribute('id');
    for (const widget of widgetsIn(copy)) widget.dataset.printedPage = String(page);
    slide.after(copy);
  }
}

/**
 * @param {QueenLayers.Element} widget
 * @param {PrintedPages | undefined} pages
 * @param {Element} original the widget, or the one that it is a copy of. A fresh copy has no size yet.
 */
function showPage(widget, pages, { clientWidth, clientHeight }) {
  if (!pages || !clientWidth || !clientHeight) return;
  const innerHTML = pages.svg(Number(widget.dataset.printedPage ?? 0), clientWidth, clientHeight);
  widget.shadowRoot?.append(Object.assign(box('printed'), { innerHTML }));
}

/**
 * The deck waits for this, so that no count is printed half done.
 * @param {Deck} deck
 */
async function prepareToPrint(deck) {
  const notice = Object.assign(document.createElement('p'), { role: 'status' });
  notice.style.cssText = 'position:fixed;top:0;z-index:99;margin:0;padding:1em;font:1.25rem sans-serif;color:#000;background:#fff';
  const tell = (/** @type {string} */ progress) => {
    document.body.append(Object.assign(notice, { textContent: `${PRINT_NOTICE} ${progress}` }));
  };
  const widgets = widgetsIn(deck.getSlidesElement());
  // The number is in an attribute, since reveal.js copies a slide for each of the author's fragments.
  for (const [number, widget] of widgets.entries()) widget.dataset.queenLayers = String(number);
  // A widget that cannot start says so itself.
  const pages = await Promise.all(widgets.map((widget) => pagesOf(widget, tell).catch(() => undefined)));
  notice.remove();
  // Any sooner, and the widgets would make the same counts again beside those for the pages.
  Surroundings.isForPrint = true;
  const numberOf = (/** @type {HTMLElement} */ widget) => Number(widget.dataset.queenLayers);
  for (const slide of new Set(widgets.map((widget) => widget.closest('section')))) {
    if (slide) repeatSlide(slide, Math.max(...widgetsIn(slide).map((widget) => pages[numberOf(widget)]?.count() ?? 1)));
  }
  // Only then does each widget have its size.
  deck.getRevealElement().addEventListener('pdf-ready', () => {
    for (const widget of widgetsIn(deck.getSlidesElement())) showPage(widget, pages[numberOf(widget)], widgets[numberOf(widget)]);
  }, { once: true });
}
