// Gives a test file a browser and a server. A test fails on any console error, and on any request that leaves the server.
const assert = require('node:assert/strict');
const { mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { after, before } = require('node:test');
const { pathToFileURL } = require('node:url');
const { launch } = require('./chromium');
const { drawn } = require('./drawn');
const { ROOT, serve } = require('./server');

const SCRIPT = '<script src="/dist/queen-layers.js"></script>';
const PROGRAM = readFileSync(join(ROOT, 'crates/queens/src/peano.pl'), 'utf8');
const world = {};

before(async () => {
  // Repainting part of a tile shades round corners a little differently, and screenshots are compared exactly.
  [world.browser, world.server] = await Promise.all([launch(['--disable-partial-raster']), serve()]);
});
after(async () => {
  await world.browser.close();
  world.server.close();
});

/** `expected` matches console errors that the test provokes. Motion is off unless asked for. */
async function visit(t, url, { init, expected, ...options } = {}) {
  const context = await world.browser.newContext({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce', ...options });
  const problems = [];
  context.setDefaultTimeout(Number(process.env.PATIENCE ?? 60000));
  context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  context.on('weberror', (event) => problems.push(event.error().stack));
  context.on('request', (request) => /^(file|data|blob):|^http:\/\/127\.0\.0\.1:/.test(request.url()) || problems.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(problems.filter((problem) => !expected?.test(problem)), []);
  });
  await context.addInitScript("Object.defineProperty(window, 'el', { get: () => document.querySelector('queen-layers') })");
  if (init) await context.addInitScript(init);
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

const ready = (page) => page.evaluate(() => Promise.all([...document.querySelectorAll('queen-layers')].map((widget) => widget.ready)));

async function open(t, url, options) {
  const page = await visit(t, url, options);
  await ready(page);
  return page;
}

const site = (options = {}) => `${world.server.origin}/dist/index.html#${new URLSearchParams(options)}`;
const app = (t, options, context) => open(t, site(options), context);
const host = (t, html, context) => open(t, world.server.add(html), context);
const step = async (page) => (await page.evaluate(() => el.ready)).step;
const see = async (page) => (await ready(page), page.evaluate(drawn));
/** Yew may leave a render to a timer. */
const settle = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
const fileUrl = (...parts) => pathToFileURL(join(...parts)).href;

/** The lists that a button may be in. */
const MENUS = ['Views', 'Learn', 'Settings', /^Programs and files/, 'Queries in the program'];

/** Opens the list that has `target`, unless that is in sight or is in none. It tells whether it has opened one. */
async function reach(page, target) {
  await settle(page);
  if (await target.count()) return false;
  for (const name of MENUS) {
    const closed = page.getByRole('button', { name, exact: typeof name === 'string', expanded: false });
    if (!await closed.count()) continue;
    await closed.first().click();
    await settle(page);
    if (await page.locator('.popup').locator(target).count()) return true;
    await closeMenu(page);
  }
  return false;
}

async function closeMenu(page) {
  const open = page.locator('.dropdown > [aria-expanded=true]');
  if (await open.count()) await open.click();
  await settle(page);
}

/** Clicks a button. One that is in a list is reached through that list, which is left closed. */
async function click(page, name) {
  const button = page.getByRole('button', { name, exact: typeof name === 'string' });
  const isInMenu = await reach(page, button);
  await button.click();
  await settle(page);
  if (isInMenu) await closeMenu(page);
}

async function press(page, key, times = 1) {
  for (let time = 0; time < times; time++) await page.keyboard.press(key);
  await settle(page);
}

/** Moves to, clicks or taps the centre of a square of the board. */
async function point(page, how, n, row, column) {
  const box = await page.locator('.board .squares rect').first().boundingBox();
  await (how === 'tap' ? page.touchscreen : page.mouse)[how](box.x + (box.width * (column - 0.5)) / n, box.y + (box.height * (row - 0.5)) / n);
  await settle(page);
}

/** The middle of `word` on screen, where it first stands in a text within `selector`. */
function placeOfWord(page, selector, word) {
  return page.locator(`${selector} text`, { hasText: word }).first().evaluate((text, word) => {
    const first = text.textContent.indexOf(word);
    const [start, end] = [text.getExtentOfChar(first), text.getExtentOfChar(first + word.length - 1)];
    const { x, y } = new DOMPoint((start.x + end.x + end.width) / 2, start.y + start.height / 2).matrixTransform(text.getScreenCTM());
    return [x, y];
  }, word);
}

function folder(t) {
  const path = mkdtempSync(join(tmpdir(), 'queen-layers-'));
  t.after(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

module.exports = { PROGRAM, ROOT, SCRIPT, app, click, fileUrl, folder, host, open, placeOfWord, point, press, reach, ready, see, settle, site, step, visit, world };
