// Decks on a small screen, in scroll view, and under a finger.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { host, press, step } = require('./support');
const { REVEALS, deckPage, place, walk } = require('./support/deck');
const { drag } = require('./support/touch');

const RANGE = '<queen-layers n="4" from="6" to="10"></queen-layers>';
const UPRIGHT = { width: 390, height: 844 };
const SIDEWAYS = { width: 844, height: 390 };

async function rotate(page, viewport) {
  await page.setViewportSize(viewport);
  await page.waitForFunction((scrolls) => deck.isScrollView() === scrolls, viewport === UPRIGHT);
}

/** In scroll view a key acts only once the page has scrolled. */
async function scrollOn(page, expected) {
  await press(page, 'PageDown');
  await page.waitForFunction((step) => deck.getCurrentSlide().querySelector('queen-layers')?.state.step === step, expected);
}

for (const reveal of REVEALS) {
  const name = `reveal.js ${reveal.version}:`;

  test(`${name} a deck keeps its step and steps on when a phone is rotated, or scroll view is toggled twice`, async (t) => {
    const page = await host(t, deckPage(reveal, RANGE), { viewport: SIDEWAYS });
    assert.equal(await walk(page, 'PageDown', 2), '1:6 1:7');
    await rotate(page, UPRIGHT);
    assert.deepEqual([await page.evaluate(place), await page.evaluate(() => el.offsetHeight)], [[1, 7], 540]);
    await scrollOn(page, 8);
    await rotate(page, SIDEWAYS);
    assert.equal(await walk(page, 'PageDown', 1), '1:9');
    await page.evaluate(() => [deck.toggleScrollView(true), deck.toggleScrollView(false)]);
    assert.equal(await walk(page, 'PageDown', 2), '1:10 2:');
  });

  test(`${name} in a phone's scroll view a long range takes a few screens`, async (t) => {
    const page = await host(t, deckPage(reveal, '<queen-layers></queen-layers>'), { viewport: UPRIGHT });
    await page.evaluate(place);
    assert.equal(await page.evaluate(() => Math.round(deck.getViewportElement().scrollHeight / innerHeight)), 7);
    await page.evaluate(() => deck.slide(1, 0));
    await page.waitForFunction(() => deck.getIndices().h === 1);
    for (const expected of [274, 548, 821, 1095]) await scrollOn(page, expected);
  });

  test(`${name} without the plugin a finger scrubs, and a swipe on the picture changes the slide`, async (t) => {
    const markup = deckPage({ ...reveal, config: { plugins: [] } }, '<queen-layers n="4"></queen-layers>');
    const page = await host(t, markup, { hasTouch: true, viewport: { width: 667, height: 700 } });
    await walk(page, 'PageDown', 1);
    assert.equal(await page.evaluate(() => el.offsetHeight), 540);
    await page.getByText('of 97').waitFor();
    const { x, y, width, height } = await page.getByRole('slider').boundingBox();
    await drag(page, { x: x + 4, y: y + height / 2 }, { x: x + width + 20, y: y + height / 2 });
    assert.deepEqual([await page.evaluate(() => deck.getIndices().h), await step(page)], [1, 97]);
    await drag(page, { x: 400, y: 330 }, { x: 200, y: 330 });
    assert.equal(await page.evaluate(() => deck.getIndices().h), 2);
  });
}
