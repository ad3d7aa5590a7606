// The stops of a range, as the reveal.js plugin walks them.
const { REVEALS, deckPage, place } = require('../../../browser/support/deck');

const WIDGET_SLIDE = 1;
const MAX_CLICKS = 30;

const walking = (attributes) => async ({ page, host }) => {
  await host(deckPage(REVEALS.at(-1), `<queen-layers ${attributes} panels="board"></queen-layers>`));
  await page.evaluate(place);
  const steps = [];
  while (steps.length < MAX_CLICKS) {
    await page.keyboard.press('PageDown');
    const [slide, step] = await page.evaluate(place);
    if (slide !== WIDGET_SLIDE) break;
    steps.push(step);
  }
  return steps;
};

module.exports = {
  'a range by step': walking('n="4" from="6" to="9"'),
  'a range by queen keeps both its ends': walking('n="4" from="7" to="22" by="queen"'),
  'without to it ends at the first answer': walking('n="4" from="30" by="queen"'),
  'by solution it ends at the tenth': walking('n="7" by="solution"'),
  'a widget that opens past the end starts there': walking('n="4" step="55"'),
};
