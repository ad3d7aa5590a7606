# shellcheck shell=bash
# Sourced by the scripts. Each need_* installs what is missing, and is quick when nothing is.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${QUEEN_LAYERS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/queen-layers}
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
cd "$root" || exit 1
PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

say() { printf 'queen-layers: %s\n' "$*" >&2; }
die() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

# macOS has no `timeout`, but it has Perl.
within() { perl -e 'alarm shift; exec @ARGV' "$@"; }

apt_install() {
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  say "installing with apt: $*"
  "${sudo[@]}" apt-get update -qq >&2 &&
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# need_command COMMAND "APT PACKAGES" "BREW ARGUMENTS"
need_command() {
  local packages
  has "$1" && return
  if has apt-get; then
    read -ra packages <<<"$2"
    apt_install "${packages[@]}" || true
  elif has brew; then
    read -ra packages <<<"$3"
    say "installing with Homebrew: $3"
    brew install "${packages[@]}" || true
  fi
  has "$1" || die "cannot install $1. Put it on PATH (Debian: $2; Homebrew: $3) and run this again."
}

debian_cargo() { PATH=/usr/bin:$PATH cargo "$@"; }

# Where rustup cannot add the target: Debian's Rust, and a standard library built from its source.
debian_wasm_target() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22) sysroot lib work
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || { has apt-get && apt_install "${packages[@]}"; } ||
    die "cannot get Rust's $wasm target. Run 'rustup target add $wasm' with a network, then run this again."
  sysroot=$cache/sysroot-$(/usr/bin/rustc -V | cut -d' ' -f2)
  lib=$sysroot/lib/rustlib/$wasm/lib
  if [ ! -d "$lib" ]; then
    say "building Rust's standard library for $wasm in $sysroot"
    work=$(mktemp -d)
    # The `test` crate lets clippy check the tests for this target too.
    (
      cd "$work" && unset CARGO_TARGET_DIR &&
        debian_cargo init -q --lib --vcs none --name sysroot &&
        RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
          debian_cargo build -q --release --target $wasm -Zbuild-std=std,panic_abort,test &&
        mkdir -p "$lib.part" && cp target/$wasm/release/deps/*.{rlib,rmeta} "$lib.part" && mv "$lib.part" "$lib"
    ) || die "cannot build the standard library for $wasm."
    rm -rf "$work"
  fi
  mkdir -p .cargo
  cat >.cargo/config.toml <<TOML
# Written by scripts/lib/setup.sh. Delete it once rustup has the $wasm target.
[build]
rustc = "/usr/bin/rustc"
rustdoc = "/usr/bin/rustdoc"

[target.$wasm]
linker = "wasm-ld-22"
rustflags = ["--sysroot", "$sysroot"]
TOML
}

uses_debian_rust() { grep -qs 'Written by scripts/lib/setup.sh' .cargo/config.toml; }

need_wasm_target() {
  has cargo || die "Rust is not installed. Install it with rustup, then run this again."
  if ! uses_debian_rust; then
    [ -d "$(rustc --print target-libdir --target $wasm)" ] && return
    say "adding Rust's $wasm target with rustup"
    has rustup && within 120 rustup target add $wasm >&2 && return
    say "rustup cannot add the target; trying Debian's Rust instead"
  fi
  debian_wasm_target
}

# Run outside the checkout, so that its .cargo/config.toml does not apply. Debug builds are
# several minutes quicker to make, and fast enough.
cargo_install() { (cd / && unset CARGO_TARGET_DIR && cargo install -q --debug "$@"); }

need_trunk() {
  has trunk && return
  say "installing Trunk $trunk_version with cargo (a few minutes)"
  cargo_install trunk --version $trunk_version --locked || die "cannot install Trunk. Install it by hand, then run this again."
}

# It goes where Trunk keeps its own downloads, which leaves another version on PATH alone.
need_wasm_bindgen() {
  local version home
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] && return
  home=${XDG_CACHE_HOME:-$HOME/.cache}/trunk/wasm-bindgen-$version
  [ "$(uname)" = Darwin ] && home=$HOME/Library/Caches/dev.trunkrs.trunk/wasm-bindgen-$version
  [ -x "$home/wasm-bindgen" ] && return
  say "installing wasm-bindgen $version with cargo in $home (a few minutes)"
  cargo_install wasm-bindgen-cli --version "$version" --bin wasm-bindgen --root "$home" ||
    die "cannot install wasm-bindgen-cli $version."
  cp "$home/bin/wasm-bindgen" "$home/wasm-bindgen"
}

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
  npm ci --ignore-scripts --include=dev >&2 || die "cannot install the npm packages."
}

need_chromium() {
  node tests/browser/support/find.js chromium >/dev/null || need_command chromium chromium "--cask chromium"
}

need_test_tools() {
  need_chromium
  node tests/browser/support/find.js firefox >/dev/null || need_command firefox-esr firefox-esr "--cask firefox"
  need_command swipl swi-prolog-nox swi-prolog
  need_command shellcheck shellcheck shellcheck
  need_command pdftotext poppler-utils poppler
  need_command unzip unzip unzip
  need_command pdflatex texlive-latex-base texlive
  kpsewhich beamer.cls tikz.sty >/dev/null || { has apt-get && apt_install texlive-latex-recommended texlive-pictures; } ||
    die "TeX lacks Beamer or TikZ. Install both, then run this again."
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt || die "cannot install rustfmt."
  uses_debian_rust || cargo clippy --version >/dev/null 2>&1 || rustup component add clippy || die "cannot install clippy."
}

# Clippy must come from the same release as the compiler.
clippy() {
  if uses_debian_rust; then debian_cargo clippy "$@"; else cargo clippy "$@"; fi
}
