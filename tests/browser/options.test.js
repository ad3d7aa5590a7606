// Options as properties, and options that the user changes or clears.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { PROGRAM, SCRIPT, app, click, host, press, ready, see, site, visit, world } = require('./support');

const VALUES = {
  n: 6, queens: 5, program: 'arithmetic', rule: 'rightmost', step: 9, solution: 2, by: 'queen', from: 3, to: 900,
  numerals: 'peano', clause: 3, goal: 2, row: 1, align: 'cell', terms: 'off', panels: 'board,tapes', ahead: 'on', fold: 'off', zoom: 50,
  edge: '2-2', symmetry: 'on', measure: 'queens', texts: 'select,constraints', tab: 'atom', atom: 'pqs(0,a,b,c)',
  claim: 'shift', claims: 'b1,shift', theme: 'dark', aspect: '4:3', predict: 'on', loop: 'off',
  query: 'pqs(2,[_,_,1],_,_)', board: 'Qs', inside: '1', source: PROGRAM,
};

async function framed(t, url) {
  const listen = '<script>heard = []; onmessage = (event) => heard.push(event.data)</script>';
  const page = await visit(t, world.server.add(`${listen}<iframe width="1200" height="680" src="${url}"></iframe>`));
  await ready(page.frames()[1]);
  return page;
}

/** Reloads the host, which loads the frame from its first URL again. */
async function reloaded(page) {
  await page.reload();
  return page.frames()[1].evaluate(() => el.ready);
}

test('each option is a property that reflects its attribute', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers></queen-layers>`);
  assert.deepEqual(await page.evaluate(() => el.constructor.observedAttributes), Object.keys(VALUES));
  for (const [name, value] of Object.entries(VALUES)) {
    const seen = await page.evaluate(([name, value]) => [value, null, value, undefined].map((assigned) => {
      el[name] = assigned;
      return [el[name], el.getAttribute(name)];
    }), [name, value]);
    assert.deepEqual(seen, [[value, String(value)], [null, null], [value, String(value)], [null, null]], name);
  }
  assert.deepEqual(await page.evaluate(() => ['1,234', '0', ''].map((text) => (el.setAttribute('step', text), el.step))), [1234, 0, null]);
});

test('setting a property changes the widget', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers n="4"></queen-layers>`);
  const assign = (values) => page.evaluate((values) => Object.assign(el, values).ready, values);
  assert.deepEqual((await assign({ n: 6, solution: 1 })).columns, [4, 1, 5, 2, 6, 3]);
  assert.equal((await assign({ n: null })).columns.length, 8);
  await assign({ n: 99 });
  assert.match(await page.evaluate(() => el.error), /n must be a whole number from 1 to 32/);
});

test('a property that is set before the script runs counts', async (t) => {
  const page = await host(t, `<queen-layers n="8" to="3"></queen-layers><script>Object.assign(el, { n: 4, step: 39, to: null })</script>${SCRIPT}`);
  assert.deepEqual(await page.evaluate(() => [el.getAttribute('n'), el.state.step, el.state.columns]), ['4', 39, [3, 1, 4, 2]]);
  assert.equal(await page.evaluate(() => Object.assign(el, { n: 5 }).ready.then((state) => state.columns.length)), 5);
});

test('a cleared range stays cleared in a reloaded iframe', async (t) => {
  const page = await framed(t, site({ n: 4, from: 6, to: 15 }));
  await click(page.frames()[1], /^Leave the range/);
  await page.frames()[1].evaluate(() => el.seek(39));
  assert.equal((await reloaded(page)).step, 39);
});

for (const part of ['#', '?']) {
  test(`every option after the first URL's ${part} stays cleared in a reloaded iframe`, async (t) => {
    const page = await framed(t, site(VALUES).replace('#', part));
    const frame = () => page.frames()[1];
    const cleared = await frame().evaluate((names) => {
      for (const name of names) el.setAttribute(name, '');
      return el.seek(52);
    }, Object.keys(VALUES));
    const screen = () => frame().locator('.root').evaluate((root) => [root.className, root.children.length]);
    const before = [cleared, await see(frame()), await screen()];
    assert.deepEqual([cleared.step, cleared.columns.length], [52, 8]);
    assert.deepEqual([await reloaded(page), await see(frame()), await screen()], before);
    await frame().evaluate(() => el.next());
    await frame().waitForURL(/step=53/);
    assert.deepEqual([...new URLSearchParams(frame().url().split('#')[1])].filter(([, text]) => text), [['step', '53']]);
  });
}

test('a posted method that is misspelt is an error', async (t) => {
  const page = await framed(t, site({ n: 4 }));
  for (const method of ['seeksolution', 'NEXT', ' seek', 'Cancel', 'STATE', 'ready']) {
    await page.evaluate((data) => frames[0].postMessage(data, '*'), { type: 'queen-layers', method, args: [1] });
    const heard = await page.waitForFunction(() => window.heard.splice(0).find((data) => data.event === 'error'));
    assert.equal((await heard.jsonValue()).error, `method must be one of next, prev, seek, seekSolution, cancel, state, not “${method}”.`);
  }
  assert.equal((await page.frames()[1].evaluate(() => el.ready)).step, 0);
});

test('numerals that are chosen during the tour stay', async (t) => {
  const page = await app(t, { n: 5, step: 1 });
  await click(page, 'Tour');
  await click(page, 's(0)');
  await press(page, 'PageDown');
  assert.match(await page.locator('.coach .count').textContent(), /^2 of/);
  await click(page, 'Settings');
  assert.equal(await page.getByRole('button', { name: 's(0)', exact: true, pressed: true }).count(), 1);
  await press(page, 'Escape');
  await click(page, 'Leave the tour');
  assert.match((await see(page)).goal, /^pqs\(s\^5\(0\),/);
});

test('closing one of two drawers closes that one', async (t) => {
  const page = await app(t, { n: 4, panels: 'menu,tree,share' });
  const titles = page.locator('.drawer h2');
  assert.deepEqual(await titles.allTextContents(), ['Search map', 'Share']);
  await page.locator('.drawer.tree').getByRole('button', { name: 'Close this panel' }).click();
  await ready(page);
  assert.deepEqual(await titles.allTextContents(), ['Share']);
});
