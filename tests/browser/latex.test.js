// Figures and overlays inside a user's own LaTeX document.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { app, click, folder } = require('./support');
const { assertAlike, latex, pdfPage, pdfText, pdflatex, run, save } = require('./support/files');

const ACCENTED = { source: "mag('Jürgen', 'Käse, café, Dvořák, Straße').", query: 'mag(X, Y)', step: 1, panels: 'program' };

test('several figures stand in one paper, cropped and within the line', async (t) => {
  const home = folder(t);
  const figures = {
    main: { n: 4, step: 14, theme: 'dark' },
    board: { n: 4, step: 14, panels: 'board' },
    sld: { n: 2, step: 3, panels: 'sld' },
    derivation: { n: 4, step: 39, panels: 'derivation' },
    accented: ACCENTED,
  };
  let body = '';
  for (const [name, options] of Object.entries(figures)) {
    await save(await app(t, options), 'tikz', join(home, `${name}.tex`));
    body += String.raw`\sbox0{\input{${name}}}\typeout{size of ${name}: \the\wd0, \the\ht0}\noindent\box0\newpage `;
  }
  assert.match(readFileSync(join(home, 'main.tex'), 'utf8'), /^%.*\\usepackage\{tikz\}/);
  const narrow = String.raw`\begin{figure}\begin{minipage}{4cm}\input{board}\end{minipage}\caption{A board}\end{figure}`;
  const pages = pdfText(pdflatex(home, String.raw`\documentclass{article}\usepackage{tikz}\begin{document}${body}${narrow}\end{document}`));

  assert.doesNotMatch(pages.join(), /so far/);
  assert.match(pages[0], /Queen 3 has run out of columns/);
  assert.match(pages[2], /pqs\(2,[^]*pqs\(0,[^]*pq\(2,/);
  assert.match(pages[3], /pqs\(4,[^]*pqs\(0,/);
  assert.match(pages[4], /Käse, café, Dvořák, Straße/);
  const sizes = [...readFileSync(join(home, 'document.log'), 'latin1').matchAll(/size of (\w+): ([\d.]+)pt, ([\d.]+)pt/g)];
  const size = Object.fromEntries(sizes.map(([, name, width, height]) => [name, { width: Number(width), shape: width / height }]));
  const LINE_WIDTH = 345;
  assert.ok(size.main.width > LINE_WIDTH - 2 && size.main.width <= LINE_WIDTH, `${size.main.width}`);
  assert.ok(Math.abs(size.board.shape - 1) < 0.1, `a board is square, not ${size.board.shape}`);
});

test('two exports fill their pages in one talk, whatever its theme and shape', async (t) => {
  const home = folder(t);
  const dark = await app(t, { n: 4, from: 14, to: 14, theme: 'dark' });
  const exports = [];
  for (const page of [dark, await app(t, { ...ACCENTED, from: 1, to: 1, theme: 'light' })]) {
    exports.push(readFileSync(await save(page, 'beamer', join(home, 'export.tex')), 'utf8'));
  }
  // As the first lines of an export say.
  const preambles = exports.map((tex) => tex.match(/^\\usepackage\{tikz\}[^]*?(?=^\\begin\{document\})/m)[0]).join('');
  const frames = exports.map((tex) => tex.match(/^\\begingroup[^]*^\\endgroup\n/m)[0]).join('');
  const own = String.raw`\begin{frame}{Mine}My own words\end{frame}`;
  const talk = (options, theme) => pdflatex(home, String.raw`\documentclass[${options}]{beamer}\usetheme{${theme}}
${preambles}\begin{document}${own}${frames}${own}\end{document}`);

  const alone = pdfPage(pdflatex(home, exports[0]), 1);
  const picture = readFileSync(await save(dark, 'png', join(home, 'step.png')));
  await assertAlike(dark, alone, picture, { side: 80, within: 35 }, 'the overlay and the PNG');

  const berkeley = talk('aspectratio=169,t', 'Berkeley');
  await assertAlike(dark, pdfPage(berkeley, 2), alone, { side: 8, within: 10 }, 'the overlay in Berkeley and alone');
  await assertAlike(dark, pdfPage(berkeley, 4), pdfPage(berkeley, 1), { side: 8, within: 0 }, 'the talk after and before');
  assert.match(pdfText(berkeley)[2], /Käse, café, Dvořák, Straße/);
  assert.match(pdfText(talk('aspectratio=43', 'Madrid'))[1], /step 14 · 0 answers so far/);
});

const article = (figure) => String.raw`\documentclass{article}\usepackage{tikz}\begin{document}${figure}\end{document}`;

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), click(page, button)]);
  return readFileSync(await file.path(), 'utf8');
}

test('from the view SLD tree, Share gives the tree as a figure, and its Cyrillic needs LuaLaTeX', async (t) => {
  const home = folder(t);
  const page = await app(t, { source: 'родитель(иван,мария).', query: 'родитель(иван,X)', step: 1 });
  await click(page, 'SLD tree');
  await click(page, 'Share');
  await click(page, 'A figure');
  await click(page, 'TikZ');
  const figure = await download(page, 'Save figure');
  await page.getByText(/^Made .*\.tex\. pdflatex cannot print some characters/).first().waitFor();

  const [text] = pdfText(latex('lualatex', home, article(figure)));
  assert.match(text, /родитель\(иван,X\)[^]*X = мария[^]*\(1\) родитель\(иван,мария\)\./);
  assert.doesNotMatch(text, /SLD tree|fits/);

  assert.doesNotMatch(pdfText(pdflatex(home, article(figure)))[0], /мария/);
  assert.match(readFileSync(join(home, 'document.log'), 'latin1'), /queen-layers Warning: No font has character 1088/);
});

test('Share makes Beamer overlays for a 4:3 projector', async (t) => {
  const page = await app(t, { n: 4, from: 14, to: 14 });
  await click(page, 'Share');
  await click(page, 'Slides');
  await page.getByLabel('Slides for').selectOption('Beamer');
  await click(page, 'More');
  await page.getByLabel('Shape').selectOption('4:3');
  const pdf = pdflatex(folder(t), await download(page, 'Save Beamer overlays'));
  const [, width, height] = String(run('pdfinfo', [pdf])).match(/Page size: +([\d.]+) x ([\d.]+)/);
  const preview = await page.getByRole('img', { name: 'Preview' }).boundingBox();
  assert.deepEqual([width / height, preview.width / preview.height].map((shape) => shape.toFixed(2)), ['1.33', '1.33']);
  assert.match(pdfText(pdf)[0], /Queen 3 has run out of columns[^]*step 14/);
});
