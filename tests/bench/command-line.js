// How long the command line takes to write an SLD tree, from the start of its process to the end.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { ROOT } = require('../browser/support/server');
const { medianOfRuns, milliseconds } = require('./figures');

const TARGET_MS = 100;
const PROGRAM = join(process.env.CARGO_TARGET_DIR ?? join(ROOT, 'target'), 'release/queen-layers');

// Each has its arguments, and a word that the figure must have.
const TREES = {
  'the Cut example': [[join(ROOT, 'crates/stepper/src/examples/cut.pl'), '--query', 'cheapest(5,Way)'], 'pallet'],
  'n = 4, 97 steps': [['--n', '4'], '[2{,}4{,}1{,}3]'],
  'n = 8, cut short at 300 steps': [['--n', '8'], 'goes\\ on'],
};

module.exports = async function* commandLine() {
  execFileSync('cargo', ['build', '--quiet', '--release', '--locked', '--package', 'queen-layers-cli'], { cwd: ROOT, stdio: 'inherit' });
  const folder = mkdtempSync(join(tmpdir(), 'queen-layers-'));
  const output = join(folder, 'tree.tex');
  try {
    for (const [name, [options, word]] of Object.entries(TREES)) {
      const time = await medianOfRuns(() => {
        const start = performance.now();
        execFileSync(PROGRAM, ['export', ...options, '--panels', 'program,sld', '-o', output], { stdio: 'pipe' });
        return performance.now() - start;
      });
      assert.ok(readFileSync(output, 'utf8').includes(word), `${name} lacks ${word}`);
      yield { what: `the command line writes a TikZ tree: ${name}`, measured: milliseconds(time), target: milliseconds(TARGET_MS), met: time < TARGET_MS };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
};
