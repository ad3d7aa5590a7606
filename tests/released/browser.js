// The one page that every probe uses in turn.
const { launch } = require('../browser/support/chromium');
const { serve } = require('../browser/support/server');

const SCRIPT = '<script src="/dist/queen-layers.js"></script>';

async function openBrowser() {
  const server = await serve();
  const chromium = await launch();
  const page = await chromium.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60000));
  await page.addInitScript("Object.defineProperty(window, 'el', { get: () => document.querySelector('queen-layers') })");

  async function load(url) {
    // A change of the hash alone would not load the page again.
    await page.goto('about:blank');
    await page.goto(url);
  }

  return {
    page,
    origin: server.origin,
    /** Opens index.html with a query, a hash or both. */
    follow: (link) => load(`${server.origin}/dist/index.html${link}`),
    /** Opens a page of this markup. */
    host: (html, headers) => load(server.add(html, headers)),
    /** Opens a page with one element that has these attributes. */
    async embed(attributes) {
      await load(server.add(SCRIPT));
      await page.evaluate((attributes) => {
        const widget = document.createElement('queen-layers');
        for (const [name, value] of Object.entries(attributes)) widget.setAttribute(name, value);
        return document.body.appendChild(widget).ready;
      }, attributes);
    },
    async close() {
      await chromium.close();
      server.close();
    },
  };
}

module.exports = { SCRIPT, openBrowser };
