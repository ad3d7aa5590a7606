// The pages of the proof: their names, their order, and what turns them.
const { CLAIMS, learnPages } = require('./pages');

const PROOF = { n: 4, solution: 1, panels: 'proof' };
const THREE_PAGES = { ...PROOF, claims: 'instance,shift,head' };

const pressing = (options, keys) => async (browser) => {
  const { page, embed } = browser;
  const shownPage = await learnPages(browser, options);
  await embed(options);
  await page.locator('queen-layers').focus();
  const pages = [await shownPage()];
  for (const key of keys) {
    await page.keyboard.press(key);
    pages.push(await shownPage());
  }
  return { pages, step: await page.evaluate(() => el.state.step) };
};

/** Runs in the page. A zip ends with a list of its files, in which each entry starts with the same four bytes. */
async function countFiles([format, pattern]) {
  const entries = (await (await el.export(format)).text()).split('PK\x01\x02').slice(1);
  return entries.filter((entry) => new RegExp(pattern).test(entry)).length;
}

module.exports = {
  'the keys go through all pages in order': pressing(PROOF, CLAIMS.map(() => 'PageDown')),
  'claims lists the pages, and the keys stop at its ends': pressing(THREE_PAGES, ['PageUp', 'PageDown', 'PageDown', 'PageDown', 'PageUp']),
  'claim is the page that opens': pressing({ ...THREE_PAGES, claim: 'shift' }, ['ArrowRight', 'ArrowLeft', 'ArrowLeft']),

  'next() still steps': async ({ page, embed }) => {
    await embed({ ...PROOF, solution: '', step: 20 });
    return page.evaluate(() => el.next());
  },

  'the frames of an export are the pages': async ({ page, embed }) => {
    await embed(THREE_PAGES);
    return {
      zip: await page.evaluate(countFiles, ['zip', '\\.png']),
      pptx: await page.evaluate(countFiles, ['pptx', 'ppt/slides/slide\\d+\\.xml']),
    };
  },
};
