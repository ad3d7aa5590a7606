const assert = require('node:assert/strict');
const { cpSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { ROOT, SCRIPT, app, click, fileUrl, folder, host, open, point, press, see, site, step, visit, world } = require('./support');

test('it runs from a nested folder on disk, with the one script alone', async (t) => {
  const path = join(folder(t), 'a b/c');
  cpSync(join(ROOT, 'dist/queen-layers.js'), join(path, 'queen-layers.js'));
  writeFileSync(join(path, 'talk.html'), '<script src="queen-layers.js"></script><queen-layers n="4" solution="1"></queen-layers>');
  assert.equal((await see(await open(t, fileUrl(path, 'talk.html'), { offline: true }))).headline, 'Solution 1: Cs = [3,1,4,2]');
});

test('three widgets step independently, and a script included twice is harmless', async (t) => {
  const page = await host(t, `${SCRIPT}${'<queen-layers n="4" style="width:800px"></queen-layers>'.repeat(3)}${SCRIPT}`);
  const url = page.url();
  await press(page, 'ArrowRight');
  await page.getByRole('button', { name: 'Step', exact: true }).nth(1).click();
  await press(page, 'ArrowRight');
  await page.locator('queen-layers').nth(2).focus();
  await press(page, 'End');
  assert.deepEqual(await page.locator('queen-layers').evaluateAll((all) => all.map((widget) => widget.state.step)), [0, 2, 97]);
  assert.equal(page.url(), url);
});

test('attributes are live', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers n="4"></queen-layers>`);
  const set = (name, value) => page.evaluate(([name, value]) => (el.setAttribute(name, value), el.ready), [name, value]);
  await set('n', 5);
  assert.deepEqual((await set('solution', 1)).columns, [1, 4, 2, 5, 3]);
  await page.evaluate(() => el.next());
  assert.equal((await set('theme', 'dark')).step, 22);
  assert.equal(await page.locator('.stage > svg > rect').getAttribute('fill'), '#14171f');
  assert.equal((await set('to', 10)).step, 10);
  await set('n', 'many');
  assert.match(await page.evaluate(() => el.error), /n must be/);
  await page.evaluate(() => el.removeAttribute('n'));
  assert.deepEqual(await page.evaluate(() => el.ready.then((state) => [el.error, state.columns.length])), [null, 8]);
});

test('styles leak neither in nor out', async (t) => {
  const widget = `<p class="menu">host</p>${SCRIPT}<queen-layers n="4" step="12" style="position:fixed;inset:0"></queen-layers>`;
  const rules = '*{color:red!important;font:italic 40px/3 serif!important;letter-spacing:5px;text-transform:uppercase;direction:rtl;text-shadow:2px 2px blue;fill:red;stroke:red}';
  const [plain, styled] = [await host(t, widget), await host(t, `<style>${rules}</style>${widget}`)];
  for (const page of [plain, styled]) await page.getByText('of 97').waitFor();
  assert.ok((await plain.screenshot()).equals(await styled.screenshot()));
  assert.equal(await plain.locator('p.menu').evaluate((node) => getComputedStyle(node).display), 'block');
});

test('it stops its work when removed, and survives being moved', async (t) => {
  const page = await host(t, `${SCRIPT}<queen-layers n="32" step="5"></queen-layers><div></div>`);
  await click(page, 'Play');
  assert.deepEqual(await page.evaluate(async () => {
    const widget = el;
    const moved = widget.seek(5e7);
    document.querySelector('div').append(widget);
    const reached = (await moved).step;
    const endless = widget.seek(1e15);
    widget.remove();
    await endless;
    await new Promise((resolve) => setTimeout(resolve, 100));
    const [wait, { postMessage }] = [setTimeout, MessagePort.prototype];
    let wakings = 0;
    window.setTimeout = (...args) => (wakings++, wait(...args));
    MessagePort.prototype.postMessage = function count(...args) { wakings++; postMessage.apply(this, args); };
    await new Promise((resolve) => wait(resolve, 1200));
    const idle = wakings;
    document.body.append(widget);
    await widget.seek(34);
    return [reached, idle];
  }), [5e7, 0]);
  assert.deepEqual((await see(page)).queens, [[1, 1]]);
});

test('panels shows any subset, filling the frame', async (t) => {
  const names = ['board', 'layers', 'tapes', 'program', 'caption'];
  const page = await host(t, `${SCRIPT}<queen-layers step="52" style="width:960px;height:700px"></queen-layers>`);
  for (let subset = 1; subset < 32; subset++) {
    const shown = names.filter((_, bit) => (subset >> bit) & 1);
    const { found, width, height, smallest } = await page.evaluate(async (panels) => {
      el.setAttribute('panels', panels);
      await el.ready;
      const groups = [...el.shadowRoot.querySelectorAll('.stage > svg > g[class]')];
      const boxes = groups.map((group) => group.getBoundingClientRect());
      const span = (start, end) => Math.max(...boxes.map((box) => box[end])) - Math.min(...boxes.map((box) => box[start]));
      const sizes = [...el.shadowRoot.querySelectorAll('text')].map((text) => Number(text.getAttribute('font-size')));
      return { found: groups.map((group) => group.classList[0]), width: span('left', 'right'), height: span('top', 'bottom'), smallest: Math.min(...sizes) };
    }, shown.join());
    assert.deepEqual(found.sort(), shown.sort());
    assert.ok((width > 800 || height > 620) && smallest >= 11, `${shown}: ${width}×${height}, type ${smallest}`);
  }
  // No click opens a panel that the slide did not ask for.
  assert.deepEqual(await page.getByRole('button').allTextContents(), ['Line up by cell']);
});

test('clicks land on a slide scaled by 0.5 and by 2', async (t) => {
  for (const scale of [0.5, 2]) {
    const html = `${SCRIPT}<queen-layers n="8" step="52" style="width:960px;height:700px;transform:scale(${scale});transform-origin:0 0"></queen-layers>`;
    const page = await host(t, html, { viewport: { width: 2000, height: 1500 } });
    await point(page, 'click', 8, 7, 6);
    assert.match(await page.locator('.numbers').textContent(), /Row 7, column 6\. Seen from row 7/);
    await click(page, 'Step');
    assert.equal(await step(page), 53);
  }
});

test('500 fast steps survive a throwing replaceState, and Back is not filled up', async (t) => {
  const page = await app(t, { n: 8 });
  const length = await page.evaluate(() => {
    history.replaceState = () => { throw new DOMException('too many', 'SecurityError'); };
    return history.length;
  });
  await press(page, 'PageDown', 500);
  await page.evaluate(() => delete history.replaceState);
  await press(page, 'PageDown');
  await page.waitForURL(/step=501/);
  assert.equal(await page.evaluate(() => history.length), length);
});

test('in an iframe with sandbox="allow-scripts" alone it steps, and speaks the protocol', async (t) => {
  const listen = '<script>heard = []; onmessage = (event) => heard.push(event.data)</script>';
  const page = await visit(t, world.server.add(`${listen}<iframe sandbox="allow-scripts" width="1000" height="600" src="${site({ n: 4, from: 6, to: 40 })}"></iframe>`));
  const hear = async (event) => (await page.waitForFunction((event) => window.heard.splice(0).findLast((data) => data.event === event), event)).jsonValue();
  const send = (method, ...args) => page.evaluate((data) => frames[0].postMessage(data, '*'), { type: 'queen-layers', method, args });
  assert.deepEqual((({ type, state, error }) => [type, state.step, error])(await hear('ready')), ['queen-layers', 6, null]);
  await send('next', 'solution');
  assert.deepEqual((await hear('step')).state.columns, [3, 1, 4, 2]);
  await send('seek', 'x');
  assert.match((await hear('error')).error, /step must be/);
  await send('state');
  assert.equal((await hear('state')).state.step, 39);
  await page.frames()[1].getByRole('textbox', { name: 'step' }).fill('40');
  await press(page, 'Enter');
  assert.equal((await hear('step')).state.step, 40);
  await press(page, 'PageDown');
  assert.equal((await hear('leave')).direction, 'next');
  assert.equal(await page.frames()[1].evaluate(async () => (await el.export('png')).type), 'image/png');
});

test('a Content-Security-Policy needs only wasm-unsafe-eval', async (t) => {
  const html = `${SCRIPT}<queen-layers n="4" step="12"></queen-layers>`;
  const policy = (extra) => world.server.add(html, { 'content-security-policy': `default-src 'self'; script-src 'self' ${extra}` });
  const page = await open(t, policy("'wasm-unsafe-eval'"));
  assert.deepEqual((await see(page)).tapes, [[1, null, 2, null], [null, 2, null, null], [null, null, 1, 2]]);
  await click(page, 'All solutions');
  await click(page, /^Solution 2/);
  assert.match(await (await visit(t, policy(''))).getByRole('alert').textContent(), /wasm-unsafe-eval/);
});
