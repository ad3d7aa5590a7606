// The example lecture, as scripts/deck builds it.
/* global Reveal */
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { ROOT, fileUrl, open, press, visit } = require('../browser/support');
const { run } = require('./support');

const MOST_CLICKS = 120;

/** Runs in the page. */
async function look() {
  const widget = Reveal.getCurrentSlide().querySelector('queen-layers');
  await widget?.ready;
  // What is only spoken is nothing new to the hall.
  const drawn = widget?.shadowRoot.querySelector('.middle').innerHTML.replace(/ aria-[a-z]+="[^"]*"/g, '');
  const shown = drawn + widget?.shadowRoot.querySelector('.coach')?.textContent;
  const revealed = Reveal.getCurrentSlide().querySelectorAll('.fragment.visible:not([hidden])').length;
  const overflow = Math.max(0, Reveal.getCurrentSlide().offsetHeight - Reveal.getConfig().height);
  return { overflow, screen: `${Reveal.getIndices().h} ${revealed} ${shown}`, isLast: Reveal.isLastSlide(), error: widget?.error ?? null };
}

/** Runs in the page: each row of the table of steps, beside the engine's own counts. */
function countSteps() {
  return Promise.all([...document.querySelectorAll('[data-program]')].map(async (row) => {
    const widget = Object.assign(document.createElement('queen-layers'), { n: 8, program: row.dataset.program });
    const counted = [(await widget.seekSolution(1)).step, (await widget.seek(Infinity)).step];
    return { counted, printed: [...row.querySelectorAll('td')].map((cell) => Number(cell.textContent.replaceAll(',', ''))) };
  }));
}

/** Runs in the page: how many answers each slide that moves by solution has at its two ends. */
function answersAtEnds() {
  return Promise.all([...document.querySelectorAll('queen-layers[by="solution"][from]')].map(async (shown) => {
    const widget = Object.assign(document.createElement('queen-layers'), { n: shown.n, source: shown.source });
    const answersAt = async (step) => (await widget.seek(step)).answers;
    const [from, to] = ['from', 'to'].map((end) => Number(shown.getAttribute(end)));
    return [await answersAt(from - 1), await answersAt(from), await answersAt(to - 1), await answersAt(to)];
  }));
}

test('the example lecture', async (t) => {
  run(ROOT, 'scripts/deck', '--no-open');
  const page = await open(t, fileUrl(ROOT, 'target/deck/index.html'), { offline: true });
  await page.waitForFunction(() => Reveal.isReady());

  await t.test('runs offline to its last slide, and each click shows something new', async () => {
    let before = await page.evaluate(look);
    for (let clicks = 1; !before.isLast; clicks++) {
      assert.ok(clicks < MOST_CLICKS);
      await press(page, 'PageDown');
      const after = await page.evaluate(look);
      assert.equal(after.error, null);
      assert.equal(after.overflow, 0, `click ${clicks} shows a slide that is too tall`);
      assert.ok(after.screen !== before.screen, `click ${clicks} changes nothing`);
      before = after;
    }
  });

  await t.test('has notes on every slide, and times that add up to 45 minutes', async () => {
    const slides = await page.locator('.slides > section').evaluateAll((all) => all.map((slide) => ({
      notes: slide.querySelector('.notes')?.textContent.trim(), seconds: Number(slide.dataset.timing),
    })));
    assert.deepEqual(slides.filter(({ notes }) => !notes), []);
    assert.equal(slides.reduce((sum, { seconds }) => sum + seconds, 0), 45 * 60);
  });

  await t.test('opens each slide of answers on the first, and ends it on the last that its notes name', async () => {
    assert.deepEqual(await page.evaluate(answersAtEnds), [[0, 1, 2, 3], [0, 1, 1, 2]]);
  });

  await t.test('makes a handout with every page of the proof, no buttons and no count half done', async (handout) => {
    const printed = await visit(handout, `${page.url().split('#')[0]}?print-pdf`, { offline: true });
    await printed.locator('.printed').first().waitFor({ timeout: 0 });
    const texts = await printed.locator('.printed').allTextContents();
    const slides = await page.locator('.slides > section').count();
    assert.equal(texts.filter((text) => /\d of \d · /.test(text)).length, 15);
    assert.equal(await printed.locator('.pdf-page').count(), slides + 15 - 3);
    assert.equal(await printed.locator('queen-layers').getByRole('button').count(), 0);
    assert.match(texts.join(), /1,228,185/);
    assert.doesNotMatch(texts.join(), /Counting n =/);
  });

  await t.test('prints the counts that the engine makes', async () => {
    const rows = await page.evaluate(countSteps);
    assert.equal(rows.length, 3);
    for (const { counted, printed } of rows) assert.deepEqual(printed, counted);
  });
});
