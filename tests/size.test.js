const assert = require('node:assert/strict');
const { test } = require('node:test');
const { kilobytes } = require('./bench/figures');
const { CEILING_BYTES, gzippedSize } = require('./bench/script-size');

test(`queen-layers.js is at most ${kilobytes(CEILING_BYTES)} gzipped`, () => {
  const bytes = gzippedSize();
  assert.ok(bytes <= CEILING_BYTES, `It is ${kilobytes(bytes)}. Look for a new dependency or a large file in the wasm.`);
});
