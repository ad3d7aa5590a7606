# shellcheck shell=bash
# Sourced by the scripts, which then run in the root of the checkout.
# Each need_* installs what is missing, and is quick when nothing is.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root" || exit 1
PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

# shellcheck source=scripts/lib/system.sh
. scripts/lib/system.sh
# shellcheck source=scripts/lib/rust.sh
. scripts/lib/rust.sh

need_build_tools() {
  need_wasm_target
  need_trunk
  need_wasm_bindgen
}

need_node_packages() {
  need_command npm "nodejs npm" node
  [ node_modules/.package-lock.json -nt package-lock.json ] && return
  say "installing the npm packages of package.json"
  # Without --ignore-scripts, `prepare` would call scripts/build again.
  npm ci --ignore-scripts --include=dev --loglevel=error >&2 || die "cannot install the npm packages."
}

has_browser() { node tests/browser/support/find.js "$1" >/dev/null; }

# need_browser BROWSER APT_PACKAGE HOMEBREW_CASK
# A cask is an application and not a command on PATH, so find.js is asked before and after.
need_browser() {
  local browser=$1
  local apt_package=$2
  local cask=$3
  has_browser "$browser" && return
  install_packages "$apt_package" "--cask $cask"
  has_browser "$browser" || die "cannot install $browser. Install it (Debian: $apt_package; Homebrew: --cask $cask) and run this again."
}

# Homebrew has disabled its cask of Chromium, and Chrome does as well.
need_chromium() { need_browser chromium chromium google-chrome; }

# Only apt has WebKitGTK's driver. Elsewhere its tests are skipped.
need_webkit() {
  if has apt-get; then
    need_command WebKitWebDriver webkit2gtk-driver ""
    need_command Xvfb xvfb ""
  elif ! has_browser webkit; then
    say "the tests in WebKit are skipped: they need WebKitWebDriver and Xvfb, and there is no apt to install them."
  fi
}

has_beamer() { kpsewhich beamer.cls tikz.sty >/dev/null; }

need_tex() {
  need_command pdflatex texlive-latex-base texlive
  has_beamer && return
  install_packages "texlive-latex-recommended texlive-pictures" texlive
  has_beamer || die "TeX lacks Beamer or TikZ. Install both, then run this again."
}

# LuaLaTeX's font loader, and the font in which figures set Cyrillic. Homebrew's TeX Live has both.
has_unicode_tex() { kpsewhich luaotfload.sty DejaVuSansMono.ttf >/dev/null; }

need_unicode_tex() {
  need_tex
  has_unicode_tex && return
  install_packages "texlive-luatex fonts-dejavu-core" texlive
  has_unicode_tex || die "TeX lacks luaotfload or DejaVu Sans Mono. Install both, then run this again."
}

# Debian packages each part of LibreOffice on its own, so `soffice` may be there without Impress.
has_impress() { if has apt-get; then has loimpress; else has soffice; fi; }

need_impress() {
  has_impress && return
  install_packages libreoffice-impress "--cask libreoffice"
  has_impress || die "cannot install LibreOffice. Install it (Debian: libreoffice-impress; Homebrew: --cask libreoffice) and run this again."
}

# In an environment of its own, where tests/browser/support/files.js looks for it.
need_python_pptx() {
  local version=1.0.2
  local folder=$user_cache/queen-layers/python-pptx
  "$folder/bin/python" -c "import pptx; assert pptx.__version__ == '$version'" 2>/dev/null && return
  need_command python3 python3 python
  python3 -c 'import ensurepip' 2>/dev/null || install_packages python3-venv python
  say "installing python-pptx $version in $folder"
  { python3 -m venv --clear "$folder" && "$folder/bin/python" -m pip install --quiet "python-pptx==$version"; } >&2 ||
    die "cannot install python-pptx with pip."
}

need_swi_prolog() { need_command swipl swi-prolog-nox swi-prolog; }

need_shellcheck() { need_command shellcheck shellcheck shellcheck; }

need_browser_test_tools() {
  need_chromium
  need_browser firefox firefox-esr firefox
  need_webkit
  need_command pdftotext poppler-utils poppler
  need_command unzip unzip unzip
  need_command rsvg-convert librsvg2-bin librsvg
  need_impress
  need_python_pptx
  need_unicode_tex
}

need_packaging_test_tools() {
  need_chromium
  need_command unzip unzip unzip
  need_command zip zip zip
  need_command make make make
  need_command pdftotext poppler-utils poppler
  need_tex
}

need_test_tools() {
  need_browser_test_tools
  need_packaging_test_tools
  need_swi_prolog
  need_shellcheck
  need_rust_linters
}
