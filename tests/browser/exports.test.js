const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { PROGRAM, SCRIPT, app, click, fileUrl, folder, host, open, see, step, visit } = require('./support');
const { pdfText, pdflatex } = require('./support/files');

const HOSTILE = PROGRAM.replace('pqs(0,_,_,_).', () => String.raw`pqs(0,_,_,_) :- a('<b>x</b>'), a('\\input{x}'), a('$&#%^_~王').
a('</script>').
a(_).`);

async function download(t, page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), click(page, button)]);
  const path = join(folder(t), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

async function shareSlides(page, tool) {
  await click(page, 'Slides');
  await page.getByLabel('Slides for').selectOption(tool);
}

const exported = (page, format) => page.evaluate(async (format) => (await el.export(format)).text(), format);

/** The text of each page that pdflatex makes. */
const typeset = (t, tex) => pdfText(pdflatex(folder(t), tex));

test('the link and the embed code open this step of this program', async (t) => {
  const page = await app(t, { n: 5, source: HOSTILE, step: 30, by: 'queen' }, { permissions: ['clipboard-read', 'clipboard-write'] });
  const copy = async (button) => {
    await click(page, button);
    await click(page, 'Close this note');
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const state = await page.evaluate(() => el.next());
  await click(page, 'Share');
  const link = await copy('Copy link');
  await click(page, 'Slides');
  const snippet = await copy('Copy snippet');
  assert.deepEqual(await (await open(t, link)).evaluate(() => el.state), state);
  const embed = await host(t, SCRIPT + snippet);
  assert.deepEqual(await embed.evaluate(() => [el.state, el.getAttribute('source')]), [state, HOSTILE]);
});

test('SVG and PNG are the picture on screen', async (t) => {
  const page = await app(t, { step: 52, theme: 'dark' });
  // A file has no use for the button.
  const words = async (where, panel) => (await where.locator(`g.${panel}`).textContent()).replace(where === page ? 'Line up by cell' : '', '');
  const onScreen = [await words(page, 'board'), await words(page, 'layers'), await words(page, 'tapes'), await words(page, 'headline')];
  const svg = join(folder(t), 'step.svg');
  writeFileSync(svg, await exported(page, 'svg'));
  assert.doesNotMatch(readFileSync(svg, 'utf8'), /href|url\((?!#|data:)|var\(/);
  const file = await visit(t, fileUrl(svg));
  assert.deepEqual([await words(file, 'board'), await words(file, 'layers'), await words(file, 'tapes'), await words(file, 'headline')], onScreen);
  const box = await file.locator('.board .queen').first().boundingBox();
  assert.deepEqual(await page.evaluate(async ({ x, y, width, height }) => {
    const image = await createImageBitmap(await el.export('png'));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixel = (x, y) => context.getImageData(1.5 * x, 1.5 * y, 1, 1).data.join();
    return [image.width, image.height, pixel(2, 2), pixel(x + width / 4, y + height * 0.7)];
  }, box), [1920, 1080, '20,23,31,255', '238,240,245,255']);
});

test('the zip holds a numbered PNG for each stop of the range', async (t) => {
  const page = await app(t, { n: 4, by: 'queen' });
  await click(page, 'Share');
  await shareSlides(page, 'PNG frames');
  await page.getByLabel('From step').fill('6');
  await page.getByLabel('to', { exact: true }).fill('15');
  const zip = await download(t, page, 'Save PNG frames');
  execFileSync('unzip', ['-tq', zip]);
  const names = execFileSync('unzip', ['-Z1', zip], { encoding: 'utf8' }).trim().split('\n');
  assert.deepEqual(names, ['frame-001-step-6.png', 'frame-002-step-9.png', 'frame-003-step-14.png', 'frame-004-step-15.png']);
  const frames = names.map((name) => execFileSync('unzip', ['-p', zip, name]));
  assert.deepEqual([new Set(frames.map(String)).size, frames[3].toString('latin1', 1, 4), frames[3].readUInt32BE(16)], [4, 'PNG', 1920]);
});

test('Beamer overlays compile, a page to a step, with a short handout', async (t) => {
  const tex = await exported(await app(t, { n: 4, from: 14 }), 'beamer');
  const pages = typeset(t, tex);
  assert.equal(pages.length, 26);
  pages.forEach((text, index) => assert.match(text, new RegExp(`step ${index + 14} `)));
  assert.match(pages.at(-1), /Solution 1/);
  const handout = typeset(t, tex.replace('[aspectratio=169]', '[aspectratio=169,handout]'));
  assert.ok(handout.length > 3 && handout.length <= 12 && handout.every((text) => text.match(/so far/g).length === 1));
  assert.match(handout.at(-1), /Solution 1/);
});

test('Beamer compiles at n = 32', async (t) => {
  assert.equal(typeset(t, await exported(await app(t, { n: 32, from: 2000, to: 2002 }), 'beamer')).length, 3);
});

test('a range of more than 500 frames is refused, with the way out', async (t) => {
  const page = await app(t, { n: 8, to: 500 });
  await assert.rejects(exported(page, 'beamer'), /more than 500 frames.*from and to/);
  await assert.rejects(exported(page, 'doc'), /svg, png/);
  await click(page, 'Share');
  await shareSlides(page, 'PNG frames');
  await click(page, 'Save PNG frames');
  await page.getByRole('status').getByText(/more than 500 frames/).waitFor();
});

test('an export that finds no end can be cancelled', async (t) => {
  const page = await app(t, { n: 32, by: 'solution', rule: 'rightmost' });
  const refused = assert.rejects(exported(page, 'zip'), /Cancelled/);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await refused;
});

test('the HTML file opens offline at this step, and can copy itself', async (t) => {
  let page = await app(t, { n: 5, source: HOSTILE, theme: 'dark', by: 'solution' });
  const [reached, picture] = [(await page.evaluate(() => el.next())).step, await see(page)];
  for (let copy = 0; copy < 2; copy++) {
    await click(page, 'Share');
    await click(page, 'One HTML file');
    page = await open(t, fileUrl(await download(t, page, 'Save HTML file')), { offline: true });
    assert.deepEqual([await step(page), await see(page)], [reached, picture]);
  }
});

test('an atom stays text on screen, in SVG and in LaTeX', async (t) => {
  const page = await app(t, { n: 1, source: HOSTILE, from: 2, to: 5, panels: 'program,caption' });
  const svg = join(folder(t), 'step.svg');
  writeFileSync(svg, await exported(page, 'svg'));
  for (const shown of [page, await visit(t, fileUrl(svg))]) {
    assert.match(await shown.locator('g.program').textContent(), /'<b>x<\/b>'/);
    assert.equal(await shown.locator('b').count(), 0);
  }
  assert.match(typeset(t, await exported(page, 'beamer')).join(), /<b>x<\/b>[^]*\\\\input\{x\}[^]*\$&#%/);
});

test('the range is the one in the fields, whichever is typed first, and can be left', async (t) => {
  const page = await app(t, { n: 4, from: 6, to: 15, panels: 'menu,board,share' });
  await shareSlides(page, 'Beamer');
  await page.getByLabel('From step').fill('20');
  await page.getByLabel('to', { exact: true }).focus();
  await assert.rejects(exported(page, 'beamer'), /last step must be a whole number from 20/);
  await page.getByLabel('to', { exact: true }).fill('22');
  const tex = readFileSync(await download(t, page, 'Save Beamer overlays'), 'utf8');
  assert.deepEqual([...tex.matchAll(/step\W+(\d+)/g)].map((match) => match[1]), ['20', '21', '22']);
  await click(page, 'Leave the range: steps 20 to 22');
  assert.deepEqual([await step(page), (await page.evaluate(() => el.seek(50))).step], [20, 50]);
});

test('a tree that stands alone is what the picture shows', async (t) => {
  const svg = await exported(await app(t, { n: 4, step: 39, panels: 'tree' }), 'svg');
  assert.deepEqual([svg.match(/class="node answer"/g).length, svg.includes('class="board"')], [2, false]);
});

test('the one-file copy runs in a sandboxed frame from disk', async (t) => {
  const home = folder(t);
  writeFileSync(join(home, 'copy.html'), await exported(await app(t, { n: 4, step: 39 }), 'html'));
  writeFileSync(join(home, 'deck.html'), '<iframe src="copy.html" width="960" height="600" sandbox="allow-scripts"></iframe>');
  const page = await visit(t, fileUrl(home, 'deck.html'));
  assert.match(await page.frameLocator('iframe').locator('.headline').textContent(), /^Solution 1/);
});
