// The tour and Predict, in a hall and on a phone.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { SCRIPT, app, click, host, point, press, see, settle, step } = require('./support');

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true };
const STOPS = 15;
const APPEND = 'append([],Ys,Ys). append([X|Xs],Ys,[X|Zs]) :- append(Xs,Ys,Zs).';

const words = (page) => page.locator('.words').textContent();

/** Runs in the page. It lists the texts of these parts of the stage that are out of sight or under `least` pixels. */
function unreadable([selector, least]) {
  const stage = el.shadowRoot.querySelector('.stage').getBoundingClientRect();
  const texts = [...el.shadowRoot.querySelectorAll(`.stage :is(${selector}) text`)].filter((text) => !text.closest('.sliding'));
  const isReadable = (text) => {
    const { top, bottom } = text.getBoundingClientRect();
    return top >= stage.top - 1 && bottom <= stage.bottom + 1 && parseFloat(getComputedStyle(text).fontSize) >= least;
  };
  return texts.length ? texts.filter((text) => !isReadable(text)).map((text) => text.textContent) : ['nothing is drawn'];
}

/** Runs in the page. Whether the bar's words and buttons all lie in the window. */
function isBarInSight() {
  return [...el.shadowRoot.querySelectorAll('.coach :is(.words, button)')].every((part) => {
    const { left, right, bottom } = part.getBoundingClientRect();
    return left >= 0 && right <= innerWidth && bottom <= innerHeight;
  });
}

for (const [name, context, leastInPicture, leastInBar] of [['in a hall', {}, 16, 20], ['on a phone', PHONE, 12, 16]]) {
  test(`each stop of the tour is whole and legible ${name}, and the picture keeps its place`, async (t) => {
    const page = await app(t, { n: 6, step: 50, by: 'solution' }, context);
    await click(page, 'Tour');
    const stage = await page.locator('.stage').boundingBox();
    for (let stop = 1; stop <= STOPS; stop++) {
      await step(page);
      assert.equal(await page.locator('.coach .count').textContent(), `${stop} of ${STOPS}`);
      assert.deepEqual(await page.evaluate(unreadable, ['g', leastInPicture]), [], `stop ${stop}`);
      assert.deepEqual(await page.locator('.stage').boundingBox(), stage, `stop ${stop}`);
      assert.ok(await page.evaluate(isBarInSight));
      assert.ok(await page.locator('.words p').evaluate((text) => parseFloat(getComputedStyle(text).fontSize)) >= leastInBar);
      assert.equal(await page.locator('.stage.tall, .stage .caption').count(), 0);
      await click(page, stop < STOPS ? 'Next stop' : 'Finish');
    }
    assert.deepEqual([await page.locator('.coach').count(), await step(page), (await see(page)).tapes[0].length], [0, 50, 6]);
  });
}

test('the tour is only offered, turns with the clicker, and steps singly whatever `by` is', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers by="solution"></queen-layers>`);
  assert.equal(await page.locator('.coach').count(), 0);
  await click(page, 'Tour');
  await press(page, 'PageDown', 8);
  assert.match(await words(page), /^One row down, Us slides left/);
  assert.deepEqual(await page.locator('.seen-from').allTextContents(), ['row 1[_|Us]_1', 'row 2Us1']);

  await click(page, 'Step');
  assert.deepEqual([await step(page), await page.locator('.seen-from').count()], [33, 0]);
  assert.match(await words(page), /^Queen 2 cannot stand in column 2/);
  await click(page, 'Return');
  assert.equal(await step(page), 32);
  assert.match(await words(page), /^One row down, Us slides left/);
});

for (const [n, start] of [[4, 9], [8, 9], [12, 13]]) {
  test(`on a phone Predict shows the lists and the board that it asks about, at n = ${n}`, async (t) => {
    const page = await app(t, { n, step: start, predict: 'on' }, PHONE);
    const asked = new Set();
    for (let turn = 0; turn < 6; turn++) {
      await step(page);
      asked.add((await words(page)).match(/^Row|^In which/)?.[0]);
      assert.deepEqual(await page.evaluate(unreadable, ['.tapes, .board', 12]), [], await words(page));
      assert.match(await page.locator('.tapes').textContent(), /Cs.*Us.*Ds/);
      assert.ok(await page.evaluate(isBarInSight));
      await page.locator('.coach .primary').tap();
      await settle(page);
    }
    assert.ok(asked.has('Row') && asked.has('In which'));
  });
}

test('on a phone a tap on a square is a guess, and the verdict is in sight', async (t) => {
  const page = await app(t, { n: 4, step: 7, predict: 'on' }, PHONE);
  await point(page, 'tap', 4, 2, 2);
  assert.equal(await words(page), 'No. Column 2 is attacked: queen 1 holds this down-diagonal. Queen 2 goes in column 3.');
  assert.deepEqual([await step(page), await page.evaluate(isBarInSight)], [9, true]);
});

for (const options of [{ source: APPEND, query: 'append(Xs,Ys,[a,b])' }, { program: 'select', n: 4 }]) {
  test(`on a phone Predict shows the clauses that it asks about: ${options.query ?? options.program}`, async (t) => {
    const page = await app(t, { ...options, predict: 'on' }, PHONE);
    assert.match(await words(page), /^Which is the first clause/);
    const program = await page.locator('.editor textarea, .program .clause').first().boundingBox();
    const stage = await page.locator('.stage').boundingBox();
    assert.ok(program.y >= stage.y && program.y < stage.y + stage.height / 3);
    await click(page, '(1)');
    assert.match(await words(page), /^Right\./);
  });
}

test('on a phone a tap moves the trial queen', async (t) => {
  const page = await app(t, { n: 4 }, PHONE);
  await point(page, 'tap', 4, 4, 1);
  const [queen, board] = [await page.locator('.trial').boundingBox(), await page.locator('.board .squares').boundingBox()];
  assert.ok(queen.x + queen.width < board.x + board.width / 4 && queen.y > board.y + board.height * 0.74);
});
