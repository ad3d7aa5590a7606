const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { copyFileSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { PROGRAM, ROOT, app, click, fileUrl, folder, open, press, see, settle, step, visit } = require('./support');
const { place } = require('./support/deck');

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const HOSTILE = `${PROGRAM}\n\n    % </script> {{ x }} \`\`\` $x$ \\n &amp; "'\n/*\n---\n*/\n\ta('王').\n`;

async function copied(page, button) {
  await click(page, button);
  await click(page, 'Close this note');
  return page.evaluate(() => navigator.clipboard.readText());
}

async function save(page, button, home) {
  const [file] = await Promise.all([page.waitForEvent('download'), click(page, button)]);
  const path = join(home, file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

async function tick(page, ...names) {
  for (const name of names) await page.getByRole('checkbox', { name, exact: true }).click();
  await settle(page);
}

const drawnPanels = (picture) => picture.evaluate((svg) => ['board', 'layers', 'tapes', 'program', 'caption'].filter((panel) => svg.querySelector(`g.${panel}`)));

test('a slide is marked, ticked and pasted into a reveal.js deck on disk', async (t) => {
  const home = folder(t);
  const page = await app(t, { n: 4, step: 6, source: HOSTILE }, CLIPBOARD);
  await click(page, 'Share');
  await click(page, 'Start here');
  await press(page, 'PageDown', 3);
  await click(page, 'End here');
  await page.getByText('Steps 6 to 9: 4 slides, or 3 clicks.').waitFor();
  await press(page, 'PageDown', 6);
  await click(page, 'End here');
  await page.getByLabel('A click moves').selectOption('by queen');
  await page.getByText('Steps 6 to 15: 4 slides, or 3 clicks.').waitFor();
  await tick(page, 'Layers', 'Program');
  const preview = page.getByRole('img', { name: /^Preview/ });
  assert.deepEqual(await drawnPanels(preview), ['board', 'tapes', 'caption']);
  assert.match(await preview.textContent(), /step 15 /);

  const snippet = await copied(page, 'Copy snippet');
  await save(page, 'Save queen-layers.js', home);
  for (const file of ['reveal.js', 'reveal.css']) copyFileSync(join(ROOT, 'node_modules/reveal.js/dist', file), join(home, file));
  writeFileSync(join(home, 'deck.html'), `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="reveal.css">
    <div class="reveal"><div class="slides">${snippet}<section>last</section></div></div>
    <script src="reveal.js"></script><script>deck = Reveal; deck.initialize({ transition: 'none', plugins: [QueenLayers.reveal] })</script>`);
  const deck = await open(t, fileUrl(home, 'deck.html'), { offline: true });
  const places = [await deck.evaluate(place)];
  assert.deepEqual(await drawnPanels(deck.locator('.stage > svg')), ['board', 'tapes', 'caption']);
  assert.equal(await deck.evaluate(() => el.source), HOSTILE);
  for (let time = 0; time < 4; time++) {
    await press(deck, 'PageDown');
    places.push(await deck.evaluate(place));
  }
  assert.deepEqual(places, [[0, 6], [0, 9], [0, 14], [0, 15], [1, null]]);
});

test('the iframe runs from disk, and ends where the count says', async (t) => {
  const home = folder(t);
  const page = await app(t, { n: 4, from: 37, source: HOSTILE }, CLIPBOARD);
  await click(page, 'Share');
  await click(page, 'iframe');
  await page.getByText('Steps 37 to 39: 3 slides, or 2 clicks.').waitFor();
  writeFileSync(join(home, 'talk.html'), `<!doctype html>${await copied(page, 'Copy snippet')}`);
  await save(page, 'Save queen-layers.html', home);
  const talk = await visit(t, fileUrl(home, 'talk.html'), { offline: true });
  await talk.frameLocator('iframe').locator('.headline').click();
  const frame = talk.frames()[1];
  assert.equal(await step(frame), 37);
  await press(talk, 'PageDown', 3);
  assert.equal(await step(frame), 39);
  assert.equal(await frame.evaluate(() => new URLSearchParams(location.hash.slice(1)).get('source')), HOSTILE);
});

test('files from Share have the ticked panels, and el.export those of the options', async (t) => {
  const home = folder(t);
  const page = await app(t, { n: 4, from: 6, to: 7 });
  await click(page, 'Share');
  await tick(page, 'Board', 'Layers', 'Tapes', 'Program', 'Caption');
  assert.ok(await page.getByRole('checkbox', { name: 'Caption' }).isChecked());
  const panels = (svg) => ['board', 'caption'].filter((panel) => svg.includes(`class="${panel}"`));
  assert.deepEqual(panels(readFileSync(await save(page, 'SVG', home), 'utf8')), ['caption']);
  assert.deepEqual(panels(await page.evaluate(async () => (await el.export('svg')).text())), ['board', 'caption']);
  await click(page, 'Beamer');
  const tex = readFileSync(await save(page, 'Save Beamer overlays', home), 'utf8');
  assert.ok(tex.length * 3 < await page.evaluate(async () => (await el.export('beamer')).size));
  await click(page, 'PowerPoint');
  const listing = execFileSync('unzip', ['-Z1', await save(page, 'Save PowerPoint slides', home)], { encoding: 'utf8' });
  assert.equal(listing.match(/^ppt\/slides\/slide\d+\.xml$/gm).length, 2);
});

test('some pages of the proof are chosen for the snippet and the files', async (t) => {
  const page = await app(t, { n: 4, step: 39, panels: 'menu,proof,controls' });
  await click(page, 'Share');
  await page.getByLabel('From page').selectOption('7. Clause (2)');
  await page.getByLabel('to page').selectOption('9. Shift lemma');
  await page.getByText('The proof’s pages: 3 slides, or 2 clicks.').waitFor();
  assert.match(await page.getByRole('img', { name: /^Preview/ }).textContent(), /The shift lemma[^]*3 of 3/);
  assert.match(await page.getByLabel('Snippet').inputValue(), / claims="instance,b1,shift"/);
  await click(page, 'PowerPoint');
  const listing = execFileSync('unzip', ['-Z1', await save(page, 'Save PowerPoint slides', folder(t))], { encoding: 'utf8' });
  assert.equal(listing.match(/^ppt\/slides\/slide\d+\.xml$/gm).length, 3);
});

test('the link and the HTML file open what was on screen, with the open panel and without Share', async (t) => {
  const page = await app(t, { n: 4, step: 20 }, CLIPBOARD);
  await click(page, 'Search map');
  const screen = async (shown) => [await step(shown), await shown.locator('.drawer h2').allTextContents(), await drawnPanels(shown.locator('.stage > svg')), await see(shown)];
  const before = await screen(page);
  assert.deepEqual(before[1], ['Search tree']);
  await click(page, 'Share');
  for (const url of [await copied(page, 'Copy link'), fileUrl(await save(page, 'One HTML file', folder(t)))]) {
    assert.deepEqual(await screen(await open(t, url)), before);
  }
  await click(page, 'Share');
  assert.deepEqual(await screen(page), before);
});

test('the keyboard alone makes a slide', async (t) => {
  const page = await app(t, { n: 4, step: 6 });
  const use = async (role, name) => {
    const control = page.getByRole(role, { name, exact: true });
    for (let tabs = 0; !await control.evaluate((node) => node.matches(':focus')); tabs++) {
      assert.ok(tabs < 40, `Tab reaches ${name}`);
      await press(page, 'Tab');
    }
    await press(page, 'Space');
  };
  await use('button', 'Share');
  await use('button', 'Start here');
  await press(page, 'ArrowRight', 2);
  await use('button', 'End here');
  await use('checkbox', 'Layers');
  await use('button', 'Slidev');
  await page.getByText('Steps 6 to 8: 3 slides').waitFor();
  assert.match(await page.getByLabel('Snippet').inputValue(), /^---\nclicks: 2\n[^]* terms="off" panels="board,tapes,program,caption" :step="6 \+ \$clicks"/);
  await use('checkbox', 'Play in a loop');
  assert.match(await page.getByLabel('Snippet').inputValue(), /clicks: 0[^]* loop="on"/);
});

for (const [width, height, mayScroll] of [[1280, 720, false], [1024, 768, false], [390, 844, true]]) {
  test(`Share fits ${width}×${height}, and passes axe`, async (t) => {
    const page = await app(t, { n: 4, step: 9 }, { viewport: { width, height } });
    await page.addScriptTag({ path: require.resolve('axe-core') });
    await click(page, 'Share');
    for (const tool of ['reveal.js', 'iframe', 'Slidev', 'Marp', 'Jupyter', 'Beamer', 'PowerPoint', 'Quarto']) {
      await click(page, tool);
      const [across, down] = await page.locator('.share > .scroller').evaluate((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]);
      assert.deepEqual([across, mayScroll ? 0 : down], [0, 0], tool);
    }
    const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
    assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), []);
  });
}
