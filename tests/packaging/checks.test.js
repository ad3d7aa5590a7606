// How scripts/test chooses its checks. It runs in a copy whose tools only write down that they were called.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { delimiter, join } = require('node:path');
const { test } = require('node:test');
const { ROOT } = require('../browser/support/server');

/** Runs scripts/test. A tool whose command line starts with `failing` fails. */
function runChecks(t, names, failing = 'nothing') {
  const copy = mkdtempSync(join(tmpdir(), 'queen-layers-'));
  t.after(() => rmSync(copy, { recursive: true }));
  for (const name of ['bin', 'scripts/lib', 'tests/browser']) mkdirSync(join(copy, name), { recursive: true });
  cpSync(join(ROOT, 'scripts/test'), join(copy, 'scripts/test'));
  const installers = new Set(readFileSync(join(ROOT, 'scripts/test'), 'utf8').match(/\bneed_\w+/g));
  const tool = `#!/bin/sh\ncall="\${0##*/} $*"\necho "$call" >>calls\ncase $call in "${failing}"*) echo broken; exit 1;; esac\n`;
  for (const name of ['cargo', 'clippy', 'npx', 'node', 'shellcheck', '../scripts/build', ...installers]) {
    writeFileSync(join(copy, 'bin', name), tool, { mode: 0o755 });
  }
  writeFileSync(join(copy, 'scripts/lib/setup.sh'), `wasm_target=wasm\n. "${ROOT}/scripts/lib/system.sh"\n`);
  for (const name of ['calls', 'tests/browser/one.test.js']) writeFileSync(join(copy, name), '');

  const env = { ...process.env, PATH: join(copy, 'bin') + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync('scripts/test', names, { cwd: copy, env, encoding: 'utf8' });
  const passed = stderr.match(/\S+(?=: ok)/g) ?? [];
  return { status, stdout, stderr, passed, calls: readFileSync(join(copy, 'calls'), 'utf8') };
}

test('with no name it runs each check that its help lists, with unit as a part of native', (t) => {
  const listed = runChecks(t, ['--help']).stdout.match(/(?<=^ {2})[a-z-]+/gm);
  const { status, passed } = runChecks(t, []);
  assert.equal(status, 0);
  assert.deepEqual([...passed, 'quick', 'unit'].sort(), listed.sort());
  for (const name of listed) assert.equal(runChecks(t, [name]).status, 0, name);
});

test('quick makes no release build, and installs no browser, Trunk or SWI-Prolog', (t) => {
  const { passed, calls } = runChecks(t, ['quick']);
  assert.deepEqual(passed, ['rustfmt', 'clippy', 'clippy-wasm', 'eslint', 'tsc', 'shellcheck', 'unit']);
  assert.doesNotMatch(calls, /^build|need_(build_tools|chromium|swi_prolog|\w*test_tools)/m);
});

test('checks that need dist/ build it first, once', (t) => {
  const { passed, calls } = runChecks(t, ['tsc', 'size', 'browser/one']);
  assert.deepEqual(passed, ['tsc', 'build', 'size', 'browser/one']);
  assert.match(calls, /^node --test .* tests\/browser\/one\.test\.js$/m);
});

test('an unknown name lists the names, and nothing runs', (t) => {
  for (const name of ['lint', 'browser/none']) {
    const { status, stderr, calls } = runChecks(t, ['tsc', name]);
    assert.deepEqual([status, calls], [1, '']);
    assert.match(stderr, new RegExp(`clippy-wasm.*no check named '${name}'`, 's'));
  }
});

test('a check that fails shows its output and fails the run, even the build that runs in the background', (t) => {
  for (const [names, failing, check] of [[['quick'], 'npx tsc', 'tsc'], [[], 'build', 'build']]) {
    const { status, stderr, passed } = runChecks(t, names, failing);
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`broken.*${check}: FAILED`, 's'));
    assert.ok(!passed.includes('unit') && !passed.includes('size'));
  }
});
