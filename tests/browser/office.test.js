// PowerPoint and SVG files in programs that are not browsers.
const assert = require('node:assert/strict');
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { app, folder, see } = require('./support');
const { assertAlike, difference, libreOffice, pdfPage, pdfText, python, run, save } = require('./support/files');

const readPptx = (path) => python(join(__dirname, 'support/read_pptx.py'), path);
const SLIDE = [12192000, 6858000];

test('PowerPoint has a slide for each stop, with its picture and its caption', async (t) => {
  const home = folder(t);
  const page = await app(t, { n: 4, by: 'queen', from: 6, to: 15 });
  const pptx = await save(page, 'pptx', join(home, 'talk.pptx'));
  const { size, slides, unreached } = readPptx(pptx);
  assert.deepEqual([size, slides.length, unreached], [SLIDE, 4, ['[Content_Types].xml']]);

  const [pdf] = libreOffice(pptx);
  assert.equal(pdfText(pdf).length, 4);
  let earlier;
  for (const [index, step] of [6, 9, 14, 15].entries()) {
    await page.evaluate((step) => el.seek(step), step);
    const { headline, reason } = await see(page);
    const notes = `${headline}\n${reason}`;
    assert.deepEqual(slides[index], { box: [0, 0, ...SLIDE], pixels: [1920, 1080], name: `Step ${step}`, alternative: notes, notes });

    const picture = readFileSync(await save(page, 'png', join(home, 'step.png')));
    const shown = pdfPage(pdf, index + 1);
    await assertAlike(page, shown, picture, { side: 20, within: 25 }, `the slide and the PNG of step ${step}`);
    if (earlier) assert.ok(await difference(page, shown, earlier, 20) > 50, 'it is not the slide before');
    earlier = picture;
  }
});

test('an atom stays text in the notes', async (t) => {
  const atom = `'</a:t>&"ä王\u{ffff}'`;
  const page = await app(t, { source: 'p(X, X).', query: `p(${atom}, X)`, from: 1, to: 1 });
  const [{ notes, alternative }] = readPptx(await save(page, 'pptx', join(folder(t), 'talk.pptx'))).slides;
  assert.match(notes, /<\/a:t>&"ä王/);
  assert.equal(alternative, notes);
});

/** librsvg and LibreOffice ignore embedded fonts, so this installs those of `svg` for them until the test ends. */
function installFonts(t, svg) {
  const home = folder(t);
  for (const [index, [data]] of [...readFileSync(svg, 'utf8').matchAll(/(?<=font\/ttf;base64,)[^)]+/g)].entries()) {
    writeFileSync(join(home, `${index}.ttf`), Buffer.from(data, 'base64'));
  }
  const { env } = process;
  const usual = `<include ignore_missing="yes">${env.FONTCONFIG_FILE ?? 'fonts.conf'}</include>`;
  writeFileSync(join(home, 'with-ours.conf'), `<fontconfig>${usual}<dir>${home}</dir></fontconfig>`);
  process.env = { ...env, FONTCONFIG_FILE: join(home, 'with-ours.conf') };
  t.after(() => { process.env = env; });
}

test('librsvg and LibreOffice draw an SVG as the browser does, with its spaces and its clipping', async (t) => {
  const home = folder(t);
  const files = [];
  for (const [name, options] of Object.entries({ main: { n: 8, step: 52 }, tree: { n: 4, step: 30, panels: 'board,sld,caption' } })) {
    const page = await app(t, options);
    const picture = readFileSync(await save(page, 'png', join(home, `${name}.png`)));
    files.push({ name, page, picture, svg: await save(page, 'svg', join(home, `${name}.svg`)) });
  }
  installFonts(t, files[0].svg);
  const pdfs = libreOffice(...files.map(({ svg }) => svg));
  for (const [index, { name, page, picture, svg }] of files.entries()) {
    const rsvgPdf = join(home, `${name}-rsvg.pdf`);
    run('rsvg-convert', ['--format=pdf', '--output', rsvgPdf, svg]);
    const { headline, reason } = await see(page);
    const words = `${headline} ${reason}`.split(/[\s,.]+/);
    // LibreOffice sets the coloured parts of a line a few pixels apart, so it is allowed to differ more.
    for (const [pdf, within] of [[rsvgPdf, 40], [pdfs[index], 50]]) {
      const found = pdfText(pdf)[0].split(/[\s,.]+/);
      assert.deepEqual(words.filter((word) => !found.includes(word)), [], pdf);
      await assertAlike(page, pdfPage(pdf, 1), picture, { side: 20, within }, `${pdf} and the PNG`);
    }
  }
});
