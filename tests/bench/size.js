const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { constants, gzipSync } = require('node:zlib');
const { ROOT } = require('../browser/support/server');
const { kilobytes } = require('./figures');

const TARGET_BYTES = 450e3;

module.exports = function* size() {
  const script = readFileSync(join(ROOT, 'dist/queen-layers.js'));
  const bytes = gzipSync(script, { level: constants.Z_BEST_COMPRESSION }).length;
  yield { what: 'queen-layers.js, gzipped', measured: kilobytes(bytes), target: kilobytes(TARGET_BYTES), met: bytes <= TARGET_BYTES };
};
