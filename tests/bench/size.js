const { kilobytes } = require('./figures');
const { CEILING_BYTES, gzippedSize } = require('./script-size');

module.exports = function* size() {
  const bytes = gzippedSize();
  yield { what: 'queen-layers.js, gzipped', measured: kilobytes(bytes), target: kilobytes(CEILING_BYTES), met: bytes <= CEILING_BYTES };
};
