const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { copyFileSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { PROGRAM, ROOT, app, click, fileUrl, folder, host, open, press, see, settle, step, visit, world } = require('./support');
const { REVEALS, deckPage, place, walk } = require('./support/deck');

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

/** Opens Share at one of its four choices. */
async function share(page, kind, ...buttons) {
  for (const name of ['Share', kind, ...buttons]) await click(page, name);
}

const chooseTool = (page, tool) => page.getByLabel('Slides for').selectOption(tool);

const drawnPanels = (picture) => picture.evaluate((svg) => ['board', 'layers', 'tapes', 'program', 'caption'].filter((panel) => svg.querySelector(`g.${panel}`)));

test('a slide is marked, ticked and pasted into a reveal.js deck on disk', async (t) => {
  const home = folder(t);
  const page = await app(t, { n: 4, step: 6, source: HOSTILE }, CLIPBOARD);
  await share(page, 'Slides', 'More', 'Start here');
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
  const [script, plugin] = await page.locator('.recipe code').allTextContents();
  await save(page, 'Save queen-layers.js', home);
  for (const file of ['reveal.js', 'reveal.css']) copyFileSync(join(ROOT, 'node_modules/reveal.js/dist', file), join(home, file));
  writeFileSync(join(home, 'deck.html'), `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="reveal.css">
    <div class="reveal"><div class="slides">${snippet}<section>last</section></div></div>
    ${script}<script src="reveal.js"></script><script>deck = Reveal; deck.initialize({ transition: 'none', plugins: [${plugin}] })</script>`);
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

const MARKDOWN_DECKS = {
  'reveal.js, with a Markdown file': () => '<section data-markdown="talk.md" data-separator="^\\n---\\n$"></section>',
  'reveal.js, with Markdown in a textarea': (markdown) => `<section data-markdown data-separator="^\\n---\\n$"><textarea data-template>${markdown}</textarea></section>`,
};

for (const [tool, slides] of Object.entries(MARKDOWN_DECKS)) {
  test(`Share's lines work in ${tool}`, async (t) => {
    const page = await app(t, { n: 4, from: 6, to: 7, source: HOSTILE }, CLIPBOARD);
    await share(page, 'Slides');
    await chooseTool(page, tool);
    const markdown = `## Queens\n\n${await copied(page, 'Copy snippet')}\n\n---\n\nlast\n`;
    const [script, plugin] = await page.locator('.recipe code').allTextContents();
    const path = await save(page, 'Save queen-layers.js', folder(t));
    for (const { dist, notes } of REVEALS) {
      const talk = await visit(t, 'about:blank');
      await talk.route('**/talk.md', (route) => route.fulfill({ body: markdown }));
      await talk.route('**/queen-layers.js', (route) => route.fulfill({ path }));
      await talk.goto(world.server.add(`<link rel="stylesheet" href="${dist}/reveal.css">
        <div class="reveal"><div class="slides">${slides(markdown)}</div></div>
        ${script}<script src="${dist}/reveal.js"></script><script src="${notes.replaceAll('notes', 'markdown')}"></script>
        <script>deck = Reveal; deck.initialize({ transition: 'none', plugins: [RevealMarkdown, ${plugin}] })</script>`));
      assert.deepEqual([await talk.evaluate(place), await talk.evaluate(() => el.source)], [[0, 6], HOSTILE]);
      assert.equal(await walk(talk, 'PageDown', 2), '0:7 1:');
    }
  });
}

test('the preview, the live slide and the exported file have the whole tree in one place', async (t) => {
  const source = 'append([],L,L).\nappend([H|T],L,[H|R]) :- append(T,L,R).';
  const page = await app(t, { source, query: 'append(X,Y,[1,2,3])', to: 7, step: 7 }, CLIPBOARD);
  await share(page, 'Slides');
  /** The middle of each of the tree's texts, in hundredths of the slide. */
  const tree = (picture) => picture.evaluate((svg) => {
    const slide = svg.getBoundingClientRect();
    return [...svg.querySelectorAll('.sld .window text')].map((text) => {
      const { x, y, width, height } = text.getBoundingClientRect();
      return { words: text.textContent, x: 100 * (x + width / 2 - slide.x) / slide.width, y: 100 * (y + height / 2 - slide.y) / slide.height };
    }).sort((one, other) => one.words.localeCompare(other.words) || one.y - other.y);
  });
  const preview = await tree(page.getByRole('img', { name: 'Preview' }));
  assert.ok(preview.every(({ x, y }) => x > 0 && x < 100 && y > 0 && y < 100));
  assert.match(preview.map(({ words }) => words).join(), /append\(X,Y,\[1,2,3\]\)/);

  const deck = await host(t, deckPage(REVEALS[1], (await copied(page, 'Copy snippet')).replaceAll(/<\/?section>/g, '')));
  assert.match(await walk(deck, 'PageDown', 8), /1:7$/);
  const path = join(folder(t), 'slide.svg');
  writeFileSync(path, await deck.evaluate(async () => (await el.export('svg')).text()));
  for (const picture of [deck.locator('.stage > svg'), (await visit(t, fileUrl(path))).locator(':root')]) {
    const drawn = await tree(picture);
    assert.deepEqual(drawn.map(({ words }) => words), preview.map(({ words }) => words));
    assert.deepEqual(drawn.filter(({ x, y }, index) => Math.hypot(x - preview[index].x, y - preview[index].y) > 0.5), []);
  }
});

for (const [panels, drawer] of [['board,caption,tree', 'tree'], ['board,solutions', 'solutions'], ['board,tapes,specification', 'specification']]) {
  test(`a live slide has the drawer ${drawer} where an exported one has it, and it still works`, async (t) => {
    const deck = await host(t, deckPage(REVEALS[1], `<queen-layers n="4" step="39" panels="${panels}"></queen-layers>`));
    await walk(deck, 'PageDown', 1);
    const path = join(folder(t), 'slide.svg');
    writeFileSync(path, await deck.evaluate(async () => (await el.export('svg')).text()));
    const file = await visit(t, fileUrl(path));
    const placeIn = async (slide, part) => {
      const [outer, { x, y, width, height }] = [await slide.boundingBox(), await part.first().boundingBox()];
      return [x - outer.x, y - outer.y, width, height].map((length) => 100 * length / outer.width);
    };
    for (const [live, exported] of [[`.drawer.${drawer}`, `g.${drawer} > rect`], ['.stage .board .squares rect', 'g.board .squares rect']]) {
      const [one, other] = [await placeIn(deck.locator('queen-layers'), deck.locator(live)), await placeIn(file.locator(':root'), file.locator(exported))];
      assert.ok(one.every((length, index) => Math.abs(length - other[index]) < 0.5), `${live}: ${one} against ${other}`);
    }
    await deck.locator(`.drawer.${drawer}`).getByRole('button').first().click();
  });
}

test('a link has what was clicked in a drawer', async (t) => {
  for (const [panel, buttons, expected] of [
    ['tree', [/^Open the 5 resolutions/], 'edge=2-2-2-2-1'],
    ['solutions', ['Group by symmetry'], 'symmetry=on'],
    ['specification', ['Any atom', 'An attack'], 'tab=atom&atom=pqs'],
  ]) {
    const page = await app(t, { n: 4, step: 3, panels: `menu,${panel}` }, CLIPBOARD);
    for (const button of buttons) await click(page, button);
    await click(page, 'Share');
    const link = await copied(page, 'Copy link');
    assert.ok(link.includes(expected), link);
    await click(page, 'Share');
    const linked = await open(t, link);
    const content = () => el.shadowRoot.querySelector('.drawer').textContent;
    for (let tries = 0; await linked.evaluate(content) !== await page.evaluate(content); tries++) {
      assert.ok(tries < 600, `${panel} differs`);
      await page.waitForTimeout(50);
    }
  }
});

test('a range that runs backwards gives no snippet and no file', async (t) => {
  const page = await app(t, { n: 4, from: 6, to: 15 }, CLIPBOARD);
  await page.evaluate(() => navigator.clipboard.writeText('as it was'));
  await share(page, 'Slides');
  await page.getByLabel('From step').fill('15');
  await page.getByLabel('to', { exact: true }).fill('6');
  const refusal = page.getByRole('status').getByText(/last step must be a whole number from 15/);
  await page.getByRole('button', { name: 'Copy snippet' }).click({ force: true });
  await refusal.waitFor();
  assert.deepEqual([await page.evaluate(() => navigator.clipboard.readText()), await page.getByLabel('Snippet').inputValue()], ['as it was', '']);
  await click(page, 'Close this note');
  await chooseTool(page, 'An animated GIF');
  await click(page, 'Save GIF');
  await refusal.waitFor();
});

test('on a dark system a figure and LaTeX are light, unless dark is chosen', async (t) => {
  const page = await app(t, { n: 4, from: 9, to: 9 }, { colorScheme: 'dark' });
  const exported = (theme, format) => page.evaluate(async ([theme, format]) => {
    await Object.assign(el, { theme }).ready;
    return (await el.export(format)).text();
  }, [theme, format]);
  const colours = (tex) => tex.match(/definecolor.*/g).filter((line) => /text/i.test(line));
  const [light, dark] = [colours(await exported('light', 'tikz')), colours(await exported('dark', 'tikz'))];
  assert.notDeepEqual(light, dark);
  for (const format of ['tikz', 'beamer']) assert.equal(await exported('light', format), await exported(null, format));

  await share(page, 'A figure', 'TikZ', 'More');
  const saved = async () => colours(readFileSync(await save(page, 'Save figure', folder(t)), 'utf8'));
  assert.deepEqual(await saved(), light);
  await page.getByLabel('Colours').selectOption('dark');
  assert.deepEqual(await saved(), dark);
});

test('a double click saves one file', async (t) => {
  const page = await app(t, { n: 4, from: 6, to: 7 });
  const names = [];
  page.on('download', (file) => names.push(file.suggestedFilename()));
  await share(page, 'Slides');
  for (const [tool, button] of [['An animated GIF', 'Save GIF'], ['reveal.js', 'Save queen-layers.js'], ['Beamer', 'Save Beamer overlays']]) {
    await chooseTool(page, tool);
    await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: button }).dblclick()]);
  }
  await chooseTool(page, 'PNG frames');
  await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'Save PNG frames' }).evaluate((button) => [button.click(), button.click()])]);
  await click(page, 'One HTML file');
  await save(page, 'Save HTML file', folder(t));
  assert.deepEqual(names, ['queens-4.gif', 'queen-layers.js', 'queens-4.tex', 'queens-4-frames.zip', 'queens-4-step-6.html']);
});

test('a link from a page on disk comes with a warning and the offer of one HTML file', async (t) => {
  const page = await open(t, `${fileUrl(ROOT, 'dist/index.html')}#n=4&step=9`);
  await click(page, 'Share');
  await page.getByText('This link works only on your computer.').waitFor();
  assert.equal(await step(await open(t, fileUrl(await save(page, 'Save HTML file', folder(t))))), 9);
});

test('the iframe runs from disk, and ends where the count says', async (t) => {
  const home = folder(t);
  const page = await app(t, { n: 4, from: 37, source: HOSTILE }, CLIPBOARD);
  await share(page, 'Slides');
  await chooseTool(page, 'Any web page, in an iframe');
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
  await share(page, 'A figure', 'SVG', 'More');
  await tick(page, 'Caption', 'Board', 'Layers', 'Caption');
  assert.ok(await page.getByRole('checkbox', { name: 'Caption' }).isChecked());
  const panels = (svg) => ['board', 'caption'].filter((panel) => svg.includes(`class="${panel}"`));
  assert.deepEqual(panels(readFileSync(await save(page, 'Save figure', home), 'utf8')), ['caption']);
  assert.deepEqual(panels(await page.evaluate(async () => (await el.export('svg')).text())), ['board', 'caption']);
  await click(page, 'Slides');
  await tick(page, 'Board', 'Layers', 'Tapes', 'Program');
  await chooseTool(page, 'Beamer');
  const tex = readFileSync(await save(page, 'Save Beamer overlays', home), 'utf8');
  assert.ok(tex.length * 3 < await page.evaluate(async () => (await el.export('beamer')).size));
  await chooseTool(page, 'PowerPoint');
  const listing = execFileSync('unzip', ['-Z1', await save(page, 'Save PowerPoint slides', home)], { encoding: 'utf8' });
  assert.equal(listing.match(/^ppt\/slides\/slide\d+\.xml$/gm).length, 2);
});

test('some pages of the proof are chosen for the snippet and the files', async (t) => {
  const page = await app(t, { n: 4, step: 39, panels: 'menu,proof,controls' });
  await share(page, 'Slides');
  await page.getByLabel('From page').selectOption('7. Clause (2)');
  await page.getByLabel('to page').selectOption('9. Shift lemma');
  await page.getByText('The proof’s pages: 3 slides, or 2 clicks.').waitFor();
  assert.match(await page.getByRole('img', { name: /^Preview/ }).textContent(), /The shift lemma[^]*3 of 3/);
  assert.match(await page.getByLabel('Snippet').inputValue(), / claims="instance,b1,shift"/);
  await chooseTool(page, 'PowerPoint');
  const listing = execFileSync('unzip', ['-Z1', await save(page, 'Save PowerPoint slides', folder(t))], { encoding: 'utf8' });
  assert.equal(listing.match(/^ppt\/slides\/slide\d+\.xml$/gm).length, 3);
});

test('the link and the HTML file open what was on screen, with the open panel and without Share', async (t) => {
  const page = await app(t, { n: 4, step: 20 }, CLIPBOARD);
  await click(page, 'Search map');
  const screen = async (shown) => [await step(shown), await shown.locator('.drawer h2').allTextContents(), await drawnPanels(shown.locator('.stage > svg')), await see(shown)];
  const before = await screen(page);
  assert.deepEqual(before[1], ['Search map']);
  await click(page, 'Share');
  for (const url of [await copied(page, 'Copy link'), fileUrl(await save(page, 'Save HTML file', folder(t)))]) {
    assert.deepEqual(await screen(await open(t, url)), before);
  }
  await click(page, 'Share');
  assert.deepEqual(await screen(page), before);
});

test('the keyboard alone makes a slide', async (t) => {
  const page = await app(t, { n: 4, step: 6 });
  const reach = async (role, name) => {
    const control = page.getByRole(role, { name, exact: true });
    for (let tabs = 0; !await control.evaluate((node) => node.matches(':focus')); tabs++) {
      assert.ok(tabs < 40, `Tab reaches ${name}`);
      await press(page, 'Tab');
    }
  };
  const use = (role, name) => reach(role, name).then(() => press(page, 'Space'));
  await use('button', 'Share');
  await use('button', 'Slides');
  await use('button', 'Start here');
  await press(page, 'ArrowRight', 2);
  await use('button', 'End here');
  await reach('combobox', 'Slides for');
  await page.keyboard.type('Slidev');
  await use('button', 'More');
  await use('checkbox', 'Layers');
  await page.getByText('Steps 6 to 8: 3 slides').waitFor();
  assert.match(await page.getByLabel('Snippet').inputValue(), /^---\nclicks: 2\n[^]* terms="off" panels="board,tapes,program,caption" theme="light" :step="6 \+ \$clicks"/);
  await use('checkbox', 'Play in a loop');
  assert.match(await page.getByLabel('Snippet').inputValue(), /clicks: 0[^]* loop="on"/);
});

for (const [width, height, colorScheme] of [[1920, 1080, 'light'], [1280, 720, 'dark'], [1024, 768, 'light'], [390, 664, 'dark']]) {
  test(`Share fits ${width}×${height}, and passes axe`, async (t) => {
    const page = await app(t, { n: 4, step: 9 }, { viewport: { width, height }, colorScheme });
    await page.addScriptTag({ path: require.resolve('axe-core') });
    const assertFits = async (what, mayScroll) => {
      const boxes = await page.locator('.share > .scroller, .share .form').evaluateAll((all) => all.map((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]));
      for (const [across, down] of boxes) assert.deepEqual([across, mayScroll ? 0 : down], [0, 0], what);
    };
    const audit = async () => {
      const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), []);
    };
    await click(page, 'Share');
    assert.deepEqual(await page.getByRole('group', { name: 'Kind' }).locator('b').allTextContents(), ['A link', 'One HTML file', 'Slides', 'A figure']);
    for (const kind of ['A link', 'One HTML file', 'A figure', 'Slides']) {
      await click(page, kind);
      assert.equal(await page.getByRole('checkbox').count(), 0);
      await assertFits(kind, width < 500 && ['A link', 'Slides'].includes(kind));
      await audit();
    }
    for (const tool of await page.getByLabel('Slides for').locator('option').allTextContents()) {
      await chooseTool(page, tool);
      await assertFits(tool, width < 500);
    }
    await click(page, 'More');
    await assertFits('More', true);
    await audit();
  });
}
