const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { test } = require('node:test');
const { click, host, press, ready, site } = require('./support');
const { REVEALS, deckPage, place, walk } = require('./support/deck');

const RANGE = '<queen-layers n="4" from="6" to="9"></queen-layers>';

for (const reveal of REVEALS) {
  const name = `reveal.js ${reveal.version}:`;
  const slides = (t, ...html) => host(t, deckPage(reveal, ...html));

  test(`${name} the clicker walks the range and goes on, and comes back to its end`, async (t) => {
    const page = await slides(t, `<p class="fragment">before</p>${RANGE}<p class="fragment">after</p>`);
    assert.equal(await walk(page, 'PageDown', 7), '1:6 1:6 1:7 1:8 1:9 1:9 2:');
    assert.equal(await walk(page, 'ArrowLeft', 7), '1:9 1:9 1:8 1:7 1:6 1:6 0:');
  });

  test(`${name} a range without an end stops at the first answer, or the tenth`, async (t) => {
    const page = await slides(t, '<queen-layers n="4"></queen-layers>', '<queen-layers by="solution"></queen-layers>', '<queen-layers n="2"></queen-layers>');
    await page.evaluate(place);
    assert.deepEqual(await page.evaluate(() => deck.getSlides().map((slide) => slide.querySelectorAll('.fragment').length)), [0, 39, 10, 15, 0]);
  });

  test(`${name} after a click in the widget the clicker steps on from there, and typing is not a shortcut`, async (t) => {
    const page = await slides(t, RANGE);
    await walk(page, 'PageDown', 1);
    await click(page, 'Step');
    await page.getByRole('textbox', { name: 'step' }).pressSequentially('n b.');
    assert.deepEqual([await page.evaluate(place), await page.evaluate(() => deck.isPaused())], [[1, 7], false]);
    assert.equal(await walk(page, 'PageDown', 3), '1:8 1:9 2:');
  });

  test(`${name} a change of options makes a new range`, async (t) => {
    const page = await slides(t, '<queen-layers n="4" step="9"></queen-layers>');
    assert.equal(await walk(page, 'PageDown', 2), '1:9 1:10');
    await click(page, 'solution');
    await page.waitForFunction(() => document.querySelectorAll('.fragment').length === 3);
    assert.match(await walk(page, 'PageDown', 4), /^1:39 1:\d\d 1:97 2:$/);
  });

  test(`${name} F5 and coming back both restore the step`, async (t) => {
    const page = await slides(t, RANGE);
    await walk(page, 'PageDown', 3);
    await page.waitForURL(/#\/1\/0\/1$/);
    await page.reload();
    assert.deepEqual(await page.evaluate(place), [1, 8]);
    await page.evaluate(() => { location.hash = '#/2'; });
    await page.waitForFunction(() => deck.getIndices().h === 2);
    await page.goBack();
    await page.waitForFunction(() => deck.getIndices().h === 1);
    assert.deepEqual(await page.evaluate(place), [1, 8]);
  });

  test(`${name} F5 keeps what the widget's own controls changed`, async (t) => {
    const page = await slides(t, '<queen-layers n="4"></queen-layers>');
    await walk(page, 'PageDown', 1);
    await click(page, 'solution');
    await page.waitForFunction(() => document.querySelectorAll('.fragment').length === 3);
    await walk(page, 'PageDown', 1);
    await page.waitForURL(/#\/1\/0\/0$/);
    await page.evaluate(() => el.seek(45));
    await page.reload();
    assert.deepEqual(await page.evaluate(place), [1, 45]);
    assert.equal(await walk(page, 'PageDown', 3), '1:58 1:97 2:');
  });

  test(`${name} a widget that opens past the first answer walks on from there, and stops playing when left`, async (t) => {
    const page = await slides(t, '<queen-layers n="4" step="55"></queen-layers>');
    assert.equal(await walk(page, 'PageDown', 5), '1:55 1:56 1:57 1:58 2:');
    await walk(page, 'PageUp', 1);
    await click(page, 'Play');
    await page.evaluate(() => deck.slide(0));
    await page.locator('button[aria-label=Play]').waitFor({ state: 'attached', timeout: 10000 });
    assert.ok(await page.evaluate(() => el.state.step < 97));
  });

  test(`${name} speaker and audience see the same step`, async (t) => {
    const page = await slides(t, RANGE);
    await walk(page, 'PageDown', 1);
    const [speaker] = await Promise.all([page.waitForEvent('popup'), press(page, 's')]);
    const frame = await (await speaker.waitForSelector('#current-slide iframe')).contentFrame();
    const shows = (where, step) => where.waitForFunction((step) => window.el?.state?.step === step, step, { polling: 50 });
    await shows(frame, 6);
    await frame.evaluate(place);
    await press(page, 'PageDown', 2);
    await shows(frame, 8);
    await press(speaker, 'PageDown');
    await shows(page, 9);
  });

  test(`${name} the PDF has the end of each range and every page of the proof, with no buttons`, async (t) => {
    const page = await slides(t, '<queen-layers n="4" predict="on"></queen-layers>',
      '<queen-layers n="4" step="55" loop="on"></queen-layers><p class="fragment">after</p>',
      '<queen-layers n="4" solution="1" panels="proof" claims="b1,shift,head"></queen-layers>',
      '<queen-layers n="4" solution="1" panels="proof" claims="b1,shift,head" claim="shift"></queen-layers>');
    await page.goto(`${page.url().split('#')[0]}?print-pdf`);
    await page.waitForFunction(() => document.querySelectorAll('.pdf-page').length === 9);
    await ready(page);
    assert.equal(await page.locator('queen-layers').getByRole('button').count(), 0);
    const pages = execFileSync('pdftotext', ['-', '-'], { input: await page.pdf({ preferCSSPageSize: true }), encoding: 'utf8' }).split('\f');
    assert.deepEqual(pages.map((text) => text.match(/Solution \d: Cs = \S+|\d of 3/)?.[0]).slice(1, -2),
      ['Solution 1: Cs = [3,1,4,2]', 'Solution 2: Cs = [2,4,1,3]', 'Solution 2: Cs = [2,4,1,3]', '1 of 3', '2 of 3', '3 of 3', '2 of 3']);
    assert.doesNotMatch(pages.join(), /Line up|Share|Next/);
  });

  test(`${name} after a click in an iframe the clicker steps, leaves the slide, and finds the step again`, async (t) => {
    const page = await slides(t, `<iframe width="940" height="600" data-src="${site({ n: 4, from: 6, to: 8 })}"></iframe>`);
    const shows = (step) => page.frameLocator('iframe').locator(`[aria-valuetext^="step ${step} "]`).waitFor();
    await walk(page, 'PageDown', 1);
    await page.frameLocator('iframe').getByRole('button', { name: 'Step', exact: true }).click();
    await press(page, 'PageDown');
    await shows(8);
    await press(page, 'PageDown');
    await page.waitForFunction(() => deck.getIndices().h === 2);
    await press(page, 'PageUp');
    await shows(8);
    await page.waitForURL(/#\/1$/);
    await page.reload();
    await shows(8);
  });

  test(`${name} after Escape in an iframe the arrows move about the overview`, async (t) => {
    // The sandbox gives it another origin, as a file on disk has.
    const page = await slides(t, `<iframe sandbox="allow-scripts" width="940" height="600" data-src="${site({ n: 4, step: 6 })}"></iframe>`);
    await walk(page, 'PageDown', 1);
    await page.frameLocator('iframe').getByRole('button', { name: 'Step', exact: true }).click();
    await press(page, 'Escape');
    await page.waitForFunction(() => deck.isOverview() && !document.activeElement.matches('iframe'));
    await press(page, 'ArrowRight');
    assert.deepEqual(await page.evaluate(() => [deck.getIndices().h, deck.isOverview()]), [2, true]);
  });
}

test('a search with no answer in reach does not hold up the deck', async (t) => {
  const page = await host(t, deckPage(REVEALS[1], '<queen-layers n="32" by="solution" rule="rightmost" panels="board"></queen-layers>'));
  assert.equal(await walk(page, 'PageDown', 2), '1:0 2:');
});
