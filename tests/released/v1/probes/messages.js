// What the page in an iframe tells its parent.

const LISTENER = '<script>heard = []; onmessage = (event) => heard.push(event.data)</script>';

async function openFrame({ page, host }, link) {
  await host(`${LISTENER}<iframe sandbox="allow-scripts" width="1000" height="600" src="/dist/index.html${link}"></iframe>`);
  await page.waitForFunction(() => window.heard.some((message) => message.event === 'ready'));
}

function post(page, message) {
  return page.evaluate((message) => frames[0].postMessage(message, '*'), message);
}

/** All that was told since the last call. It ends with the reply to `state`, which waits its turn behind any move. */
async function told(page) {
  await post(page, { type: 'queen-layers', method: 'state' });
  await page.waitForFunction(() => window.heard.some((message) => message.event === 'state'));
  return page.evaluate(() => window.heard.splice(0));
}

/** A probe that posts each call, given as a method and its arguments. */
const posting = (link, ...calls) => async (browser) => {
  await openFrame(browser, link);
  const messages = await told(browser.page);
  for (const [method, ...args] of calls) {
    await post(browser.page, { type: 'queen-layers', method, args });
    messages.push(...await told(browser.page));
  }
  return messages;
};

const pressing = (link, ...keys) => async (browser) => {
  const { page } = browser;
  await openFrame(browser, link);
  const presses = [];
  await told(page);
  for (const key of keys) {
    await page.frames()[1].evaluate(() => window.focus());
    await page.keyboard.press(key);
    const messages = await told(page);
    presses.push({ key, messages, frameKeepsFocus: await page.evaluate(() => document.activeElement.matches('iframe')) });
  }
  return presses;
};

module.exports = {
  'each method': posting('#n=4&from=6&to=60', ['next'], ['next', 'queen'], ['prev'], ['seek', 39], ['seekSolution', 2], ['prev', 'solution'], ['cancel']),
  'a bad method or argument': posting('#n=4', ['explode'], ['seek', 'x'], ['seekSolution', 0], ['next', 'row']),
  'a bad option': posting('#n=40'),
  'keys at the ends of the range': pressing('#n=4&from=6&to=7', 'PageUp', 'PageDown', 'PageDown'),
  'keys for reveal.js': pressing('#n=4', '.', 'b', 'Escape'),

  'cancel stops a long move': async (browser) => {
    await openFrame(browser, '#n=32&step=7');
    await post(browser.page, { type: 'queen-layers', method: 'seek', args: [1e15] });
    await post(browser.page, { type: 'queen-layers', method: 'cancel' });
    return told(browser.page);
  },

  'messages of another type are ignored': async (browser) => {
    await openFrame(browser, '#n=4');
    await post(browser.page, { type: 'other', method: 'next' });
    await post(browser.page, 'next');
    return told(browser.page);
  },
};
