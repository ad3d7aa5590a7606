const { execFileSync } = require('node:child_process');
const { cpSync, existsSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, folder } = require('../browser/support');

const ENVIRONMENT = {
  ...process.env,
  // The copies share the checkout's compiled dependencies.
  CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? join(ROOT, 'target'),
};

/** A copy is built to see that it builds. Optimising each would take minutes. */
const IN_COPY = {
  ...ENVIRONMENT,
  CARGO_PROFILE_RELEASE_OPT_LEVEL: '0',
  CARGO_PROFILE_RELEASE_LTO: 'off',
  CARGO_PROFILE_RELEASE_CODEGEN_UNITS: '16',
};

function run(cwd, command, ...args) {
  const env = cwd === ROOT ? ENVIRONMENT : { ...IN_COPY, QUEEN_LAYERS_QUICK: '1' };
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** A repository of the checkout's files, committed or not. */
function repository(t) {
  const path = folder(t);
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) cpSync(join(ROOT, file), join(path, file));
  run(path, 'git', 'init', '-q');
  run(path, 'git', 'add', '.');
  run(path, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false', 'commit', '-qm', 'Copy');
  return path;
}

module.exports = { IN_COPY, repository, run };
