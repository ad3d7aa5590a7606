# shellcheck shell=bash

# copy_lecture FOLDER
# Puts the example lecture in the folder, with every file that it loads. dist/ must have been built.
copy_lecture() {
  mkdir -p "$1"
  cp docs/deck/index.html dist/queen-layers.js node_modules/reveal.js/dist/{reveal.js,reveal.css,plugin/notes.js} "$1"
}
