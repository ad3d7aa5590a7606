// The size of the one script, for the benchmark and for the check `size`.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { constants, gzipSync } = require('node:zlib');
const { ROOT } = require('../browser/support/server');

/** The ceiling is well above the script's size, since it only guards against accidents. */
const CEILING_BYTES = 1200e3;

function gzippedSize() {
  const script = readFileSync(join(ROOT, 'dist/queen-layers.js'));
  return gzipSync(script, { level: constants.Z_BEST_COMPRESSION }).length;
}

module.exports = { CEILING_BYTES, gzippedSize };
