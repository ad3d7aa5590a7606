// The set-up script on a stand-in for a Mac: no apt, and a `brew` that only knows its casks.
const assert = require('node:assert/strict');
const { execFileSync, spawnSync } = require('node:child_process');
const { mkdtempSync, rmSync, symlinkSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { test } = require('node:test');
const { ROOT } = require('../browser/support/server');

// find.js is told where the browser will be. Like a cask's application, it is not a command on PATH.
const brew = (cask) => `#!/bin/sh\n[ "$*" = "install --cask ${cask}" ] && : >"$CHROMIUM"\n`;
const locate = (program) => execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();
const onRealMac = process.platform === 'darwin' && 'find.js would find the real browser';

function needChromium(t, availableCask) {
  const home = mkdtempSync(join(tmpdir(), 'queen-layers-'));
  t.after(() => rmSync(home, { recursive: true }));
  symlinkSync(locate('bash'), join(home, 'bash'));
  symlinkSync(locate('dirname'), join(home, 'dirname'));
  symlinkSync(process.execPath, join(home, 'node'));
  writeFileSync(join(home, 'brew'), brew(availableCask), { mode: 0o755 });
  const env = { HOME: home, PATH: home, CHROMIUM: join(home, 'Google Chrome') };
  return spawnSync('bash', ['-euc', '. scripts/lib/setup.sh; need_chromium'], { cwd: ROOT, env, encoding: 'utf8' });
}

test('with Homebrew, the browser is Chrome', { skip: onRealMac }, (t) => {
  const { status, stderr } = needChromium(t, 'google-chrome');
  assert.equal(status, 0, stderr);
});

test('if that cannot be installed, the message says what to install', { skip: onRealMac }, (t) => {
  const { status, stderr } = needChromium(t, 'none');
  assert.equal(status, 1);
  assert.match(stderr, /cannot install chromium.*--cask google-chrome/);
});
