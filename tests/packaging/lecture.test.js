// The example lecture, as scripts/deck builds it.
/* global Reveal */
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { ROOT, fileUrl, open, press } = require('../browser/support');
const { run } = require('./support');

const MOST_CLICKS = 120;

/** Runs in the page. */
async function look() {
  const widget = Reveal.getCurrentSlide().querySelector('queen-layers');
  await widget?.ready;
  const shown = widget?.shadowRoot.querySelector('.middle').innerHTML + widget?.shadowRoot.querySelector('.coach')?.textContent;
  const revealed = Reveal.getCurrentSlide().querySelectorAll('.fragment.visible:not([hidden])').length;
  return { screen: `${Reveal.getIndices().h} ${revealed} ${shown}`, isLast: Reveal.isLastSlide(), error: widget?.error ?? null };
}

/** Runs in the page: each row of the table of steps, beside the engine's own counts. */
function countSteps() {
  return Promise.all([...document.querySelectorAll('[data-program]')].map(async (row) => {
    const widget = Object.assign(document.createElement('queen-layers'), { n: 8, program: row.dataset.program });
    const counted = [(await widget.seekSolution(1)).step, (await widget.seek(Infinity)).step];
    return { counted, printed: [...row.querySelectorAll('td')].map((cell) => Number(cell.textContent.replaceAll(',', ''))) };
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

  await t.test('prints the counts that the engine makes', async () => {
    const rows = await page.evaluate(countSteps);
    assert.equal(rows.length, 3);
    for (const { counted, printed } of rows) assert.deepEqual(printed, counted);
  });
});
