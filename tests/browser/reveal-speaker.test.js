// The hall's window and the speaker view show the same, whichever of them is used.
const assert = require('node:assert/strict');
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { ROOT, click, fileUrl, folder, host, open, press } = require('./support');
const { REVEALS, deckPage, place, walk } = require('./support/deck');

const APPEND = 'app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).';
const POLLING = { polling: 50 };

/** Runs in the page: the deck's place, and all that its widget has drawn. */
function screen() {
  const shown = window.deck?.getCurrentSlide?.()?.querySelector('queen-layers');
  const drawn = [...shown?.shadowRoot?.querySelectorAll('.stage svg *, .coach, .drawer h2, input, textarea') ?? []];
  const looks = drawn.map((node) => [node.getAttribute('class'), node.getAttribute('x'), node.style.transform, node.value ?? node.textContent].join());
  return shown?.state && JSON.stringify([deck.getIndices(), shown.state.step, looks.sort()]);
}

/** Waits until both windows show the same, and that differs from `before`. */
async function agreed(hall, lectern, before) {
  for (let tries = 1; ; tries++) {
    const [one, other] = [await hall.evaluate(screen), await lectern.evaluate(screen)];
    if (one && one === other && one !== before) return one;
    if (tries === 600) assert.fail(one === other ? 'nothing has changed' : `the windows differ:\n${one}\n${other}`);
    await hall.waitForTimeout(50);
  }
}

async function openSpeakerView(hall) {
  const [speaker] = await Promise.all([hall.waitForEvent('popup'), press(hall, 's')]);
  await speaker.setViewportSize({ width: 1600, height: 900 });
  const frameIn = async (selector) => (await speaker.waitForSelector(`${selector} iframe`)).contentFrame();
  const lectern = await frameIn('#current-slide');
  await lectern.waitForFunction(() => window.deck?.isReady(), null, POLLING);
  await agreed(hall, lectern);
  return { speaker, lectern, upcoming: await frameIn('#upcoming-slide') };
}

/** Does each thing in turn, in the speaker view and in the hall by turns. Each must change both windows alike. */
async function assertMirrored(hall, lectern, acts) {
  let before = await agreed(hall, lectern);
  for (const [index, act] of acts.entries()) {
    await act(index % 2 ? hall : lectern);
    before = await agreed(hall, lectern, before);
  }
}

const step = (where) => where.evaluate(() => el.state.step);

for (const reveal of REVEALS) {
  const name = `reveal.js ${reveal.version}:`;

  async function talk(t, attributes, clicks = 1) {
    const hall = await host(t, deckPage(reveal, `<queen-layers ${attributes}></queen-layers>`));
    await walk(hall, 'PageDown', clicks);
    return { hall, ...await openSpeakerView(hall) };
  }

  test(`${name} quick clicks in either window never send the other back`, async (t) => {
    const { hall, speaker, lectern } = await talk(t, 'n="4" panels="board"');
    for (const where of [hall, lectern]) await where.evaluate(() => el.addEventListener('step', ({ detail }) => (window.steps ??= []).push(detail.step)));
    for (const [where, end] of [[hall, 14], [speaker, 28]]) {
      for (let clicks = 0; clicks < 14; clicks++) {
        await where.keyboard.press('PageDown');
        await where.waitForTimeout(120);
      }
      // This outlasts the delays with which the speaker view passes on a place.
      await hall.waitForTimeout(1500);
      await agreed(hall, lectern);
      assert.equal(await step(hall), end);
    }
    for (const where of [hall, lectern]) {
      const steps = await where.evaluate(() => window.steps);
      assert.deepEqual(steps, steps.toSorted((one, other) => one - other));
    }
  });

  test(`${name} opening the speaker view, and reloading the hall, keep the step and the link`, async (t) => {
    const { hall, speaker, lectern } = await talk(t, 'n="4" panels="layers"', 10);
    await click(lectern, 'Line up by cell');
    await hall.getByRole('button', { name: 'Line up by column' }).waitFor();
    await hall.waitForURL(/#\/1\/0\/8$/);
    await hall.reload();
    assert.deepEqual(await hall.evaluate(place), [1, 9]);
    await hall.evaluate(() => el.next());
    await lectern.waitForFunction(() => el.state.step === 10, null, POLLING);
    const before = await agreed(hall, lectern);
    await press(speaker, 'PageDown');
    await agreed(hall, lectern, before);
    assert.deepEqual([await step(hall), await hall.locator('.shared').count()], [11, 3]);
  });

  test(`${name} a click on the queens screen shows in both windows`, async (t) => {
    const { hall, lectern, upcoming } = await talk(t, 'n="4" step="34"');
    await assertMirrored(hall, lectern, [
      (where) => click(where, 'Line up by cell'),
      (where) => click(where, 'Line up by column'),
      (where) => where.locator('.board .squares rect').first().click({ position: { x: 8, y: 8 }, force: true }),
      (where) => click(where, /^Show the terms/),
      (where) => click(where, 'SLD tree'),
      (where) => where.evaluate(() => { el.by = 'queen'; }).then(() => where.evaluate(() => el.seek(9))),
    ]);
    const fragments = (where) => where.locator('.queen-layers-stop').count();
    await upcoming.waitForFunction((count) => document.querySelectorAll('.queen-layers-stop').length === count, await fragments(hall), POLLING);
    assert.equal(await fragments(lectern), await fragments(hall));
  });
}

test('a node between the stops, a zoom, a pan and a new query show in both windows', async (t) => {
  const hall = await host(t, deckPage(REVEALS[1], `<queen-layers source="${APPEND}" query="app(X,Y,[1,2,3])" by="solution" step="7" panels="menu,sld"></queen-layers>`));
  await walk(hall, 'PageDown', 1);
  const { lectern } = await openSpeakerView(hall);
  await assertMirrored(hall, lectern, [
    (where) => where.locator('.sld .window').getByRole('button').nth(3).click(),
    (where) => where.evaluate(() => { el.zoom = 200; }),
    (where) => where.locator('.pans').press('ArrowUp'),
    (where) => where.getByRole('textbox', { name: /query/i }).fill('app(X,[b],[a,b])'),
    (where) => where.getByRole('textbox', { name: /query/i }).press('Enter'),
  ]);
  assert.deepEqual((await hall.evaluate(() => el.inspect())).goals, ['app(X,[b],[a,b])']);
});

test('play that is started in the speaker view moves both windows to the end, a step at a time', async (t) => {
  const hall = await host(t, deckPage(REVEALS[1], '<queen-layers n="4" to="3" panels="board,controls"></queen-layers>'));
  await walk(hall, 'PageDown', 1);
  const { lectern } = await openSpeakerView(hall);
  await hall.evaluate(() => el.addEventListener('step', ({ detail }) => (window.steps ??= []).push(detail.step)));
  await click(lectern, 'Play');
  await lectern.waitForFunction(() => el.state.step === 3, null, POLLING);
  await agreed(hall, lectern);
  assert.deepEqual(await hall.evaluate(() => window.steps), [1, 2, 3]);
});

test('the windows agree in a deck on disk too', async (t) => {
  const path = join(folder(t), 'talk.html');
  const markup = deckPage(REVEALS[1], '<queen-layers n="4" step="34" panels="layers"></queen-layers>');
  writeFileSync(path, `<!doctype html><meta charset="utf-8">${markup.replaceAll(/(src|href)="\//g, `$1="${fileUrl(ROOT)}/`)}`);
  const hall = await open(t, fileUrl(path), { offline: true });
  await walk(hall, 'PageDown', 1);
  const { lectern } = await openSpeakerView(hall);
  await assertMirrored(hall, lectern, [(where) => click(where, 'Line up by cell'), (where) => press(where, 'PageDown')]);
});
