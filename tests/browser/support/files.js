// Exported files on disk, and the programs that open them.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { homedir } = require('node:os');
const { dirname, join } = require('node:path');
const { pathToFileURL } = require('node:url');

// Where scripts/lib/setup.sh puts it.
const PYTHON_PPTX = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'queen-layers/python-pptx/bin/python');

const run = (program, args, options) => execFileSync(program, args, { maxBuffer: Infinity, stdio: 'pipe', ...options });

/** Writes the export to `path`, and returns that. */
async function save(page, format, path) {
  const url = await page.evaluate(async (format) => {
    const reader = new FileReader();
    reader.readAsDataURL(await el.export(format));
    await new Promise((resolve) => (reader.onload = resolve));
    return reader.result;
  }, format);
  writeFileSync(path, url.split(',')[1], 'base64');
  return path;
}

/** Each file becomes a PDF beside it. The profile is new, so a LibreOffice that is open does not take the job. */
function libreOffice(...paths) {
  const cwd = dirname(paths[0]);
  run('soffice', [`-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`, '--headless', '--convert-to', 'pdf', ...paths], { cwd });
  return paths.map((path) => path.replace(/\.\w+$/, '.pdf'));
}

const python = (script, ...args) => JSON.parse(run(PYTHON_PPTX, [script, ...args]));

/** Compiles a document in the folder `cwd`, and returns its PDF. Nothing may stick out or be missing. */
function latex(engine, cwd, tex) {
  writeFileSync(join(cwd, 'document.tex'), tex);
  const log = () => readFileSync(join(cwd, 'document.log'), 'latin1');
  try {
    run(engine, ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape', 'document.tex'], { cwd });
  } catch {
    assert.fail(log().slice(-1500));
  }
  assert.equal(log().match(/(Overfull|Missing character|Float too large).*/)?.[0], undefined);
  return join(cwd, 'document.pdf');
}

const pdflatex = (cwd, tex) => latex('pdflatex', cwd, tex);

/** The text of each page. */
const pdfText = (pdf) => String(run('pdftotext', [pdf, '-'])).normalize().split('\f').slice(0, -1);

/** A page of 16:9 as a PNG. */
const pdfPage = (pdf, page) => run('pdftoppm', ['-png', '-f', page, '-l', page, '-scale-to-x', 1280, '-scale-to-y', 720, pdf].map(String));

/** Runs in the page. The mean of each channel in each square of `side` pixels, at 1280×720. */
async function blur([file, side]) {
  const context = new OffscreenCanvas(1280, 720).getContext('2d');
  context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0))])), 0, 0, 1280, 720);
  const { data } = context.getImageData(0, 0, 1280, 720);
  const means = new Float64Array((3 * 1280 * 720) / side ** 2);
  for (let pixel = 0; pixel < 1280 * 720; pixel++) {
    const square = Math.floor(pixel / 1280 / side) * (1280 / side) + Math.floor((pixel % 1280) / side);
    for (let channel = 0; channel < 3; channel++) means[3 * square + channel] += data[4 * pixel + channel] / side ** 2;
  }
  return JSON.stringify(Array.from(means, Math.round));
}

/** How unlike two PNGs of 16:9 are, from 0 to 255, in the square of `side` pixels where they differ most. */
async function difference(page, one, other, side) {
  const [first, second] = await Promise.all([one, other].map(async (png) => JSON.parse(await page.evaluate(blur, [png.toString('base64'), side]))));
  return first.reduce((most, mean, index) => Math.max(most, Math.abs(mean - second[index])), 0);
}

async function assertAlike(page, one, other, { side, within }, what) {
  const found = await difference(page, one, other, side);
  assert.ok(found <= within, `${what}: they differ by ${found}`);
}

module.exports = { assertAlike, difference, latex, libreOffice, pdfPage, pdfText, pdflatex, python, run, save };
