#!/usr/bin/env bash
# Trunk's last stage: packs the wasm and the glue into one classic script, which also runs from disk.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
cd "$TRUNK_STAGING_DIR"

wasm=$(echo ./*_bg.wasm)
glue=${wasm%_bg.wasm}.js
optimiser=$root/node_modules/.bin/wasm-opt
compress=(gzip -9nc "$wasm")
minify=(cat)
# Without the npm packages the script is larger and works the same, so serving needs no Node.
if [ -x "$optimiser" ]; then
  compress=(node "$root/scripts/lib/squeeze.js" "$wasm" "$glue")
  minify=("$root/node_modules/.bin/terser" --compress --mangle --format ascii_only)
  features=(--enable-{bulk-memory,nontrapping-float-to-int,sign-ext,reference-types,multivalue})
  # Like functions side by side, and not inlined, compress 6% better.
  "$optimiser" "${features[@]}" -g --low-memory-unused --zero-filled-memory --one-caller-inline-max-function-size 16 \
    -Oz --flatten --rereloop -Oz -Oz --reorder-functions-by-name "$wasm" -o "$wasm"
  # Set QUEEN_LAYERS_NAMES to keep the functions' names for a profiler.
  [ -n "${QUEEN_LAYERS_NAMES:-}" ] || "$optimiser" "${features[@]}" --strip-{debug,producers,target-features} "$wasm" -o "$wasm"
fi

packed=$("${compress[@]}" | base64 | tr -d '\n')
{
  echo '/*! Queen Layers. MIT OR Apache-2.0. */'
  # The function has a name so that the one-file export can copy its text.
  echo "(function queenLayers() { 'use strict';"
  echo "const packedWasm = '$packed';"
  # Comments go even without terser: the glue copies the Rust ones, which need not be ASCII.
  cat "$glue" "$root"/static/{element,reveal,main}.js | sed -E 's/^ +//; /^(\/\/|\/\*\*$|\/\*.*\*\/$|\* |\*\/$|$)/d'
  echo '})();'
} | "${minify[@]}" >bundle
rm "$wasm" "$glue"
mv bundle queen-layers.js

# Either would break the script inside a page, and a page may declare any encoding.
if LC_ALL=C grep -qiE '</script|<!--|[^ -~]' queen-layers.js; then
  echo 'queen-layers.js must be ASCII, with no closing script tag and no HTML comment.' >&2
  exit 1
fi
