// The pages that benchmarks measure. Each has a browser context of its own, which is closed after use.
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { ROOT } = require('../browser/support/server');

const SITE = pathToFileURL(join(ROOT, 'dist/index.html')).href;
const VIEWPORT = { width: 1280, height: 720 };

/** Runs in the page. The wasm's memory is private to the script, so it is caught as it is made. */
function exposeMemory() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    window.memory ??= (made.instance ?? made).exports.memory;
    return made;
  };
}

class Pages {
  #browser;
  #server;

  constructor(browser, server) {
    this.#browser = browser;
    this.#server = server;
  }

  async withBlank(use) {
    const page = await this.#browser.newPage({ viewport: VIEWPORT });
    try {
      return await use(page);
    } finally {
      await page.close();
    }
  }

  withHtml(html, use) {
    return this.withBlank(async (page) => {
      await page.goto(this.#server.add(html));
      return use(page);
    });
  }

  /** The site from disk, once it is ready. In the page, `el` is the widget and `memory` its wasm memory. */
  withSite(options, use, site = SITE) {
    return this.withBlank(async (page) => {
      await page.addInitScript(exposeMemory);
      await page.goto(`${site}#${new URLSearchParams(options)}`);
      await page.evaluate(() => {
        window.el = document.querySelector('queen-layers');
        return el.ready;
      });
      return use(page);
    });
  }
}

module.exports = { Pages, SITE };
