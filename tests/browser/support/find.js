// Finds an installed browser, or the virtual screen that WebKit needs. Run as a command, it prints the path or fails.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const BROWSERS = {
  chromium: {
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    apps: ['Chromium.app/Contents/MacOS/Chromium', 'Google Chrome.app/Contents/MacOS/Google Chrome'],
  },
  firefox: { names: ['firefox-esr', 'firefox'], apps: ['Firefox.app/Contents/MacOS/firefox'] },
  webkit: { names: ['WebKitWebDriver'], apps: [] },
  xvfb: { names: ['Xvfb'], apps: [] },
};

function find(browser) {
  const { names, apps } = BROWSERS[browser];
  const onPath = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const candidates = [process.env[browser.toUpperCase()], ...onPath, ...apps.map((app) => join('/Applications', app))];
  return candidates.find((path) => path && existsSync(path));
}

if (require.main === module) {
  const path = find(process.argv[2]);
  if (path) console.log(path);
  else process.exitCode = 1;
}

module.exports = { find };
