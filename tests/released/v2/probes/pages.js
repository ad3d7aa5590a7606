// Tells which page of the proof a widget shows, without reading its words or its markup.

const CLAIMS = [
  's-pq', 's-pqs', 's', 's0', 'diagonals', 'correct', 'instance', 'b1', 'shift', 'b2', 'head', 'required', 'free',
  'forced', 'covered', 'levels', 'together', 'model-alone', 'covered-alone', 'recurrent-alone',
];

/** Runs in the page. */
async function currentPicture() {
  await el.ready;
  return (await el.export('svg')).text();
}

/**
 * Draws each page by setting `claim`, and returns a function that names the pages that look like the one on screen.
 * That is one page, unless the build is wrong.
 */
async function learnPages({ page, embed }, options) {
  await embed(options);
  const pictures = new Map();
  for (const claim of options.claims?.split(',') ?? CLAIMS) {
    await page.evaluate((claim) => el.setAttribute('claim', claim), claim);
    pictures.set(claim, await page.evaluate(currentPicture));
  }
  return async () => {
    const shown = await page.evaluate(currentPicture);
    return [...pictures.keys()].filter((claim) => pictures.get(claim) === shown).join();
  };
}

module.exports = { CLAIMS, learnPages };
