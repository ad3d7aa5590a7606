// The deck's fragments carry every stop, whatever advances it and whatever else is on the slide.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { click, host, press } = require('./support');
const { REVEALS, deckPage, place, scriptsMarkup, slidesMarkup, walk } = require('./support/deck');
const { drag } = require('./support/touch');

const widget = (attributes) => `<queen-layers n="4" ${attributes}></queen-layers>`;
const QUIZ = widget('from="5" to="9" predict="on"');
const SMALL = 'panels="board" style="height:200px"';

/** Runs in the page: the step of the slide's widget, and what Predict says. */
async function quiz() {
  const shown = window.deck?.getCurrentSlide()?.querySelector('queen-layers');
  return shown && `${(await shown.ready).step} ${shown.shadowRoot.querySelector('.words').textContent}`;
}

/** Runs in the page: each widget's step, and each of the author's fragments that is shown, in the document's order. */
async function slideContent() {
  const parts = [...deck.getCurrentSlide().querySelectorAll('queen-layers, p.visible')];
  return (await Promise.all(parts.map(async (part) => (await part.ready)?.step ?? part.textContent))).join('');
}

async function record(page, times, act, look) {
  const seen = [];
  for (let time = 0; time < times; time++) {
    await act(time);
    seen.push(await page.evaluate(look));
  }
  return seen;
}

for (const reveal of REVEALS) {
  const name = `reveal.js ${reveal.version}:`;

  test(`${name} every way of advancing shows the same questions and verdicts`, async (t) => {
    const page = await host(t, deckPage(reveal, QUIZ), { hasTouch: true });
    await page.evaluate(place);
    const screens = await record(page, 6, () => press(page, 'PageDown'), quiz);
    assert.deepEqual([screens.map((screen) => parseInt(screen, 10)), new Set(screens).size], [[5, 6, 6, 6, 6, 9], 6]);
    assert.equal(await walk(page, 'PageDown', 1), '2:');
    assert.deepEqual(await record(page, 6, () => press(page, 'PageUp'), quiz), screens.toReversed());

    const ways = [
      () => press(page, 'n'),
      () => page.locator('.navigate-right').click(),
      () => drag(page, { x: 800, y: 300 }, { x: 500, y: 300 }),
      () => page.evaluate(() => deck.next()),
      () => press(page, 'Space'),
    ];
    assert.deepEqual(await record(page, ways.length, (time) => ways[time](), quiz), screens.slice(1));

    // reveal.js writes the address late, and the place is kept under the address that the page has as it is left.
    await page.waitForURL(/#\/1\/0\/4$/);
    await page.goto('about:blank');
    await page.goBack();
    await page.evaluate(() => { location.hash = '#/1/0/2'; });
    await page.waitForFunction(() => deck.isReady() && deck.getIndices().f === 2);
    assert.equal(await page.evaluate(quiz), screens[3]);
    await page.reload();
    await page.evaluate(place);
    assert.equal(await page.evaluate(quiz), screens[3]);
  });

  test(`${name} an address that changes during a reload counts for more than the place that was kept`, async (t) => {
    const page = await host(t, deckPage(reveal, widget('from="5" to="9"')));
    assert.equal(await walk(page, 'PageDown', 5), '1:5 1:6 1:7 1:8 1:9');
    await page.waitForURL(/#\/1\/0\/3$/);
    await page.addInitScript(() => addEventListener('DOMContentLoaded', () => { location.hash = '#/1/0/1'; }));
    await page.reload();
    assert.deepEqual(await page.evaluate(place), [1, 7]);
  });

  test(`${name} the speaker view has the slide's layout, and a guess keeps both windows in step`, async (t) => {
    const page = await host(t, deckPage(reveal, QUIZ));
    await walk(page, 'PageDown', 1);
    const [speaker] = await Promise.all([page.waitForEvent('popup'), press(page, 's')]);
    const frame = await (await speaker.waitForSelector('#current-slide iframe')).contentFrame();
    const bothReach = async (fragment) => {
      for (const where of [page, frame]) await where.waitForFunction((f) => window.deck?.getIndices?.().f === f, fragment, { polling: 50 });
      return [await page.evaluate(quiz), await frame.evaluate(quiz)];
    };
    await bothReach(-1);
    await frame.evaluate(place);
    assert.deepEqual(await frame.evaluate(() => [innerWidth < 700, el.offsetWidth, el.offsetHeight]), [true, 960, 540]);
    for (const fragment of [0, 1]) {
      await press(speaker, 'PageDown');
      const [hall, lectern] = await bothReach(fragment);
      assert.equal(hall, lectern);
    }
    await click(page, 'Off the board');
    assert.match((await bothReach(2))[0], /^6 (Right|No)\. /);
    await press(page, 'PageDown');
    await bothReach(3);
    await press(page, '3');
    const [hall, lectern] = await bothReach(4);
    assert.match(hall, /^9 Right\. /);
    assert.equal(hall, lectern);
  });

  test(`${name} fragments, widgets and the proof's pages take their turns in the document's order`, async (t) => {
    const page = await host(t, deckPage(reveal,
      `<p class="fragment" data-fragment-index="1">a</p>${widget(`from="1" to="2" ${SMALL}`)}<p class="fragment" data-fragment-index="2">b</p>
       ${widget(`step="7" to="8" ${SMALL}`)}<p class="fragment">c</p>`,
      widget('solution="1" panels="proof" claims="instance,b1,head"')));
    const turns = ['17', 'a17', 'a27', 'a2b7', 'a2b8', 'a2b8c'];
    await page.evaluate(place);
    assert.deepEqual(await record(page, 6, () => press(page, 'PageDown'), slideContent), turns);

    const pageNumber = async () => {
      const proof = deck.getCurrentSlide().querySelector('queen-layers');
      await proof.ready;
      return proof.shadowRoot.textContent.match(/(\d of \d) ·/)[1];
    };
    assert.deepEqual(await record(page, 2, () => press(page, 'PageDown'), pageNumber), ['1 of 3', '2 of 3']);
    await click(page, /^Next: page 3/);
    await page.waitForFunction(() => deck.getIndices().f === 1);
    assert.equal(await walk(page, 'PageDown', 1), '3:');
    assert.deepEqual(await record(page, 3, () => press(page, 'PageUp'), pageNumber), ['3 of 3', '2 of 3', '1 of 3']);
    assert.deepEqual(await record(page, 6, () => press(page, 'PageUp'), slideContent), turns.toReversed());
  });

  test(`${name} with fragments switched off a widget still steps, as does one that is added later`, async (t) => {
    const others = '<p class="fragment">shown</p><p class="fragment fade-out">gone</p>';
    const page = await host(t, deckPage({ ...reveal, config: { fragments: false } }, widget('from="6" to="7"') + others, others));
    assert.equal(await walk(page, 'PageDown', 1), '1:6');
    assert.deepEqual(await page.locator('.present > p').evaluateAll((all) => all.map((p) => getComputedStyle(p).opacity)), ['1', '0']);
    assert.equal(await walk(page, 'PageDown', 3), '1:7 2: 3:');
    await page.evaluate((markup) => deck.getSlide(2).insertAdjacentHTML('beforeend', markup), widget('from="1" to="2"'));
    await page.waitForFunction(() => deck.getSlide(2).querySelector('.fragment'));
    assert.equal(await walk(page, 'PageUp', 3), '2:2 2:1 1:7');
  });

  test(`${name} of two embedded decks, the one with the focus takes the keys`, async (t) => {
    const embedded = `<div class="reveal" style="width:600px;height:340px">${slidesMarkup([QUIZ])}</div>`;
    const page = await host(t, `${embedded}${embedded}${scriptsMarkup(reveal)}<script>
      decks = [...document.querySelectorAll('.reveal')].map((element) => new Reveal(element, {
        embedded: true, keyboardCondition: 'focused', transition: 'none', plugins: [QueenLayers.reveal],
      }));
      started = Promise.all(decks.map((one) => one.initialize().then(() => one.slide(1))));
    </script>`);
    await page.evaluate(() => window.started);
    await page.locator('.reveal').last().click({ position: { x: 5, y: 5 } });
    await press(page, 'PageDown', 5);
    assert.deepEqual(await page.locator('queen-layers').evaluateAll((all) => all.map((one) => one.state.step)), [5, 9]);
  });
}
