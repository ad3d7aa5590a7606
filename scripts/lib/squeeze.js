// squeeze.js WASM GLUE: writes the wasm to stdout, gzipped 5% smaller than gzip alone makes it.
const { readFileSync, writeFileSync } = require('node:fs');
const { gzipAsync } = require('@gfx/zopfli');

const [wasm, glue] = process.argv.slice(2);
const IMPORT = /__wbg_\w+?_[0-9a-f]{16}/g;
const names = [...readFileSync(glue, 'latin1').matchAll(IMPORT)].map((match) => match[0]);

/**
 * The names of imports end in hashes, which do not compress. Serial numbers of the same length do.
 * @param {string} path
 */
const renumbered = (path) => readFileSync(path, 'latin1')
  .replace(IMPORT, (name) => String(names.indexOf(name)).padStart(name.length, '_'));

writeFileSync(glue, renumbered(glue), 'latin1');
gzipAsync(Buffer.from(renumbered(wasm), 'latin1'), { numiterations: 5, blocksplittingmax: 0 })
  .then((packed) => process.stdout.write(packed));
