// What the page in an iframe tells its parent, where it has no layers or shows the proof.
const { FAMILY } = require('./programs');

const LISTENER = '<script>heard = []; onmessage = (event) => heard.push(event.data)</script>';

async function openFrame({ page, host }, options) {
  const link = `/dist/index.html#${new URLSearchParams(options)}`;
  await host(`${LISTENER}<iframe sandbox="allow-scripts" width="1000" height="600" src="${link}"></iframe>`);
  await page.waitForFunction(() => window.heard.some((message) => message.event === 'ready'));
}

const post = (page, method, ...args) => (
  page.evaluate((message) => frames[0].postMessage(message, '*'), { type: 'queen-layers', method, args }));

/** All that was told since the last call. It ends with the reply to `state`, which waits its turn behind any move. */
async function told(page) {
  await post(page, 'state');
  await page.waitForFunction(() => window.heard.some((message) => message.event === 'state'));
  return page.evaluate(() => window.heard.splice(0));
}

module.exports = {
  'each method with a program and a query': async (browser) => {
    await openFrame(browser, { source: FAMILY, query: 'ancestor(tom,Who)' });
    const messages = await told(browser.page);
    for (const call of [['next'], ['next', 'queen'], ['seekSolution', 3], ['prev', 'solution'], ['seek', 1000]]) {
      await post(browser.page, ...call);
      messages.push(...await told(browser.page));
    }
    return messages;
  },

  'keys leave at the first and the last page of the proof': async (browser) => {
    const { page } = browser;
    await openFrame(browser, { n: 4, solution: 1, panels: 'proof', claims: 'b1,b2' });
    await told(page);
    const presses = [];
    for (const key of ['PageUp', 'PageDown', 'PageDown']) {
      await page.frames()[1].evaluate(() => window.focus());
      await page.keyboard.press(key);
      presses.push({ key, messages: (await told(page)).filter((message) => message.event !== 'state') });
    }
    return presses;
  },
};
