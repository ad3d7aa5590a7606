const assert = require('node:assert/strict');
const { test } = require('node:test');
const { ROOT, app, click, fileUrl, open, press, see, step } = require('./support');

test('the scrubber shows the total and the answers, and goes where it is clicked', async (t) => {
  const page = await app(t, { n: 6 });
  await page.getByText('of 1,203').waitFor();
  assert.equal((await page.locator('.scrubber path').getAttribute('d')).match(/M/g).length, 4);
  await page.getByRole('slider').click();
  assert.ok(Math.abs(await step(page) - 601) < 15);
  await page.evaluate(() => el.seek(1000));
  assert.equal(await page.getByRole('slider').inputValue(), '1000');
});

test('the fields go to a step or a solution, and keep a mistake', async (t) => {
  const page = await app(t, { n: 12 });
  const enter = async (name, text) => {
    await page.getByRole('textbox', { name }).fill(text);
    await press(page, 'Enter');
  };
  await click(page, 'Settings');
  await enter('solution', '1');
  assert.equal(await step(page), 3577);
  await enter('step', '10,000,000');
  await press(page, 'ArrowLeft');
  assert.equal(await step(page), 9999999);
  await enter('step', '12x');
  assert.match(await page.getByRole('status').textContent(), /whole number.*12x/);
  assert.equal(await page.getByRole('textbox', { name: 'step' }).inputValue(), '12x');
});

test('a long move from disk shows progress, can be cancelled, and gives way', async (t) => {
  const page = await open(t, `${fileUrl(ROOT, 'dist/index.html')}#n=32&step=7`);
  assert.equal(await page.locator('.total').first().textContent(), 'of ?');
  await press(page, 'End');
  await page.getByText(/Searching, at step/).waitFor();
  await click(page, 'Cancel');
  assert.equal(await step(page), 7);
  await press(page, 'End');
  await page.getByText(/Searching/).waitFor();
  await press(page, 'ArrowRight');
  assert.equal(await step(page), 8);
  assert.deepEqual(await page.evaluate(async () => {
    const cancelled = el.seek(1e15);
    setTimeout(() => el.cancel());
    return [(await cancelled).step, ...(await Promise.all([el.seek(1e15), el.seek(3)])).map((state) => state.step)];
  }), [8, 8, 3]);
});

test('a link past step 2^32 opens, and steps back', async (t) => {
  const page = await app(t, { n: 32, step: 2 ** 32 + 1 });
  const here = await see(page);
  await press(page, 'ArrowLeft', 2);
  assert.equal(await step(page), 2 ** 32 - 1);
  await press(page, 'ArrowRight', 2);
  assert.deepEqual(await see(page), here);
});

test('the whole tree for n = 4 fits a slide, and its nodes and runs lead to their steps', async (t) => {
  const page = await app(t, { n: 4 }, { viewport: { width: 960, height: 700 } });
  await click(page, 'Search map');
  assert.deepEqual([await page.locator('.node').count(), await page.locator('.node.answer').count()], [32, 2]);
  assert.ok(await page.locator('.tree .scroller').evaluate((box) => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight));
  await page.locator('.node.answer').first().click();
  assert.equal(await step(page), 39);
  await page.locator('.node.fail').first().focus();
  await press(page, 'Enter');
  assert.equal(await step(page), 14);
  await page.getByRole('button', { name: 'Open the 2 resolutions' }).first().click();
  await page.getByRole('button', { name: 'Go to this use of (4)' }).last().click();
  assert.equal(await step(page), 8);
});

test('a large tree folds subtrees with their size', async (t) => {
  const page = await app(t, { n: 8, step: 9, panels: 'tree' });
  const name = await page.getByRole('button', { name: /queen 1 in column 2, with/ }).getAttribute('aria-label');
  assert.match(name, /8 answers/);
  await click(page, /queen 1 in column 2/);
  const start = await step(page);
  await click(page, /queen 1 in column 3/);
  // One more step walks on to column 3, and one places the queen.
  assert.ok(name.includes(`${(await step(page) - start - 2).toLocaleString('en')} steps`), name);
});

test('a tree that is taller than its drawer keeps the current step in sight', async (t) => {
  const page = await app(t, { n: 8, solution: 1 }, { viewport: { width: 390, height: 844 } });
  await click(page, 'Search map');
  for (const name of [/the current step/, /The query, the current step/]) {
    const [node, box] = await Promise.all([page.getByRole('button', { name }), page.locator('.tree .scroller')].map((part) => part.boundingBox()));
    assert.ok(node.y >= box.y && node.y + node.height <= box.y + box.height, JSON.stringify([node, box]));
    await press(page, 'Home');
  }
});

test('the gallery groups by symmetry and leads to a solution', async (t) => {
  const page = await app(t, { n: 8 });
  await click(page, 'All solutions');
  await click(page, 'Solution 1, at step 1,095');
  assert.equal(await step(page), 1095);
  await click(page, 'Group by symmetry');
  await page.getByText('92 answers in 12 classes').waitFor();
});

test('the gallery loads as it is scrolled, and holds only what is in sight', async (t) => {
  const page = await app(t, { n: 12, panels: 'solutions' });
  await page.getByText('14,200 answers').waitFor();
  await page.locator('.scroller').evaluate((box) => box.scrollTo(0, 1e8));
  await click(page, /^Solution 14,200,/);
  assert.equal(await page.evaluate(() => el.state.answers), 14200);
  assert.ok(await page.locator('.solution').count() < 100);
});

test('the gallery scrolls to the solution that the search is at', async (t) => {
  const page = await app(t, { n: 10, panels: 'solutions,controls' });
  await page.getByText('724 answers.').waitFor();
  await page.evaluate(() => el.seekSolution(500));
  const [board, box] = [await page.getByRole('button', { name: /^Solution 500,.*the current step/ }).boundingBox(), await page.locator('.scroller').boundingBox()];
  assert.ok(board.y >= box.y && board.y + board.height <= box.y + box.height, JSON.stringify([board, box]));
});

test('a drawer that is alone on a slide has the words of its export', async (t) => {
  for (const panels of ['tree', 'solutions', 'specification']) {
    const page = await app(t, { n: 4, step: 39, panels });
    if (panels === 'solutions') await page.getByRole('button', { name: /^Solution 2,/ }).waitFor();
    const exported = await page.evaluate(async (panel) => {
      const file = new DOMParser().parseFromString(await (await el.export('svg')).text(), 'image/svg+xml');
      return [...file.querySelectorAll(`.${panel} text`)].map((text) => text.textContent);
    }, panels);
    assert.equal((await page.locator('.drawer :is(h2, text)').allTextContents()).join(' '), exported.join(' '));
  }
});

test('a few solutions fill their frame', async (t) => {
  const page = await app(t, { n: 4, panels: 'solutions' });
  await page.getByText('2 answers.', { exact: true }).waitFor();
  assert.ok((await page.locator('.solution').first().boundingBox()).width > 350);
});

test('on a projector the picture needs no scrolling beside an open panel', async (t) => {
  for (const [width, height] of [[1024, 768], [960, 540], [960, 700], [1280, 720]]) {
    const page = await app(t, { step: 52 }, { viewport: { width, height } });
    for (const button of ['Search map', 'All solutions']) {
      await click(page, button);
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50))));
      assert.equal(await page.locator('.stage').getAttribute('class'), 'stage', `${button} at ${width}×${height}`);
    }
  }
});
