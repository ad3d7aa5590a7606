// A removed widget is freed, and one that is out of sight counts nothing.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { SCRIPT, host, see, visit, world } = require('./support');
const { REVEALS, deckPage } = require('./support/deck');

const ENDLESS = 'source="p:-p." query="p"';
const MEGABYTE = 2 ** 20;

/** Keeps the wasm's memory in `wasmMemory`. */
function spy() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    window.wasmMemory = (result.instance ?? result).exports.memory;
    return result;
  };
}

const wasmMegabytes = async (page) => await page.evaluate(() => window.wasmMemory.buffer.byteLength) / MEGABYTE;
const errors = (page) => page.evaluate(() => [...document.querySelectorAll('queen-layers')].map((widget) => widget.error));

/** Adds a widget, waits until it has counted its endless search up to the limit, and removes it. */
async function addAndRemove(page, attributes) {
  await page.evaluate((attributes) => { document.body.innerHTML = `<queen-layers ${attributes}></queen-layers>`; }, attributes);
  await page.waitForFunction(() => Boolean(el.error));
  await page.evaluate(() => {
    (window.removed ??= []).push(new WeakRef(el));
    el.remove();
  });
}

test('a removed widget is collected once the page drops it', async (t) => {
  const page = await host(t, SCRIPT);
  for (const more of ['', 'loop="on"', 'page', 'panels="menu,sld,editor,tree,controls"', 'panels="share"']) {
    await addAndRemove(page, `${ENDLESS} ${more}`);
  }
  let alive;
  for (let round = 0; round < 10 && alive !== 0; round++) {
    await page.requestGC();
    alive = await page.evaluate(() => window.removed.filter((widget) => widget.deref()).length);
  }
  assert.equal(alive, 0);
});

test('removed widgets give back most of their memory before they are collected', async (t) => {
  const page = await host(t, SCRIPT, { init: spy });
  await addAndRemove(page, ENDLESS);
  const forOne = await wasmMegabytes(page);
  for (let count = 0; count < 8; count++) await addAndRemove(page, ENDLESS);
  const forNine = await wasmMegabytes(page);
  assert.ok(forNine < 2 * forOne, `${forOne} MB for one, ${forNine} MB for nine`);
});

test('a widget that is kept while it is out of the page has its step and options, and its methods work', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers n="4" by="queen"></queen-layers>`);
  await page.evaluate(async () => {
    await el.seek(7);
    window.kept = el;
    el.remove();
  });
  await page.requestGC();
  assert.deepEqual(await page.evaluate(async () => [window.kept.state.step, (await window.kept.next()).step]), [7, 9]);
  await page.evaluate(() => document.body.append(window.kept));
  await page.getByText('of 97').waitFor();
  assert.deepEqual((await see(page)).queens, [[1, 1], [2, 3]]);
});

test('a widget counts only while it is in sight', async (t) => {
  const page = await host(t, `${SCRIPT}<style>queen-layers { width: 400px; height: 300px }</style>
    <queen-layers ${ENDLESS} style="position:absolute;top:3000px"></queen-layers>
    <queen-layers ${ENDLESS} hidden style="display:none"></queen-layers>
    <queen-layers ${ENDLESS} style="opacity:0"></queen-layers>
    <queen-layers ${ENDLESS}></queen-layers>`);
  const counted = (index) => page.waitForFunction((index) => document.querySelectorAll('queen-layers')[index].error, index);
  // The last widget starts last, so the others have had as many turns by the time that it finds the fault.
  await counted(3);
  assert.deepEqual((await errors(page)).map(Boolean), [false, false, false, true]);
  await page.evaluate(() => { document.querySelectorAll('queen-layers')[2].style.opacity = 1; });
  await counted(2);
  assert.deepEqual((await errors(page)).map(Boolean), [false, false, true, true]);
  await page.evaluate(() => el.scrollIntoView());
  await counted(0);
  assert.match((await errors(page))[0], /The search stops at step 100,000/);
});

test('a widget in a hidden tab counts once the tab is shown', async (t) => {
  const hide = () => Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  const page = await host(t, `${SCRIPT}<queen-layers n="4"></queen-layers>`, { init: hide });
  for (let step = 1; step <= 20; step++) await page.evaluate(() => el.next());
  assert.equal(await page.getByText('of 97').count(), 0);
  await page.evaluate(() => {
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await page.getByText('of 97').waitFor();
});

test('a deck that is laid out for printing appears only when every count is finished', async (t) => {
  const slide = '<queen-layers n="9" panels="solutions,controls"></queen-layers><p class="fragment">after</p>';
  const init = "addEventListener('pdf-ready', () => { window.printed = [...document.querySelectorAll('queen-layers')].map((one) => one.shadowRoot.lastChild.textContent); })";
  const page = await visit(t, `${world.server.add(deckPage(REVEALS[1], slide, slide))}?print-pdf`, { init });
  const printed = await (await page.waitForFunction(() => window.printed)).jsonValue();
  assert.deepEqual(printed.map((text) => /352 (answers|solutions)/.test(text)), [true, true, true, true]);
});
