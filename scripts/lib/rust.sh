# shellcheck shell=bash
# Rust's wasm target and linters, Trunk and wasm-bindgen.

wasm_target=wasm32-unknown-unknown
trunk_version=0.21.14
user_cache=${XDG_CACHE_HOME:-$HOME/.cache}
debian_rust_mark='Written by scripts/lib/setup.sh'

need_rust() { has cargo || die "Rust is not installed. Install it with rustup, then run this again."; }

need_wasm_target() {
  need_rust
  if ! uses_debian_rust; then
    [ -d "$(rustc --print target-libdir --target $wasm_target)" ] && return
    say "adding Rust's $wasm_target target with rustup"
    has rustup && with_timeout 120 rustup target add $wasm_target >&2 && return
    say "rustup cannot add the target; trying Debian's Rust instead"
  fi
  need_debian_rust
}

need_trunk() {
  has trunk && return
  say "installing Trunk $trunk_version with cargo (a few minutes)"
  cargo_install trunk --version $trunk_version --locked || die "cannot install Trunk. Install it by hand, then run this again."
}

# It goes where Trunk keeps its own downloads, which leaves another version on PATH alone.
need_wasm_bindgen() {
  local version
  local folder
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] && return
  folder=$(trunk_cache)/wasm-bindgen-$version
  [ -x "$folder/wasm-bindgen" ] && return
  say "installing wasm-bindgen $version with cargo in $folder (a few minutes)"
  cargo_install wasm-bindgen-cli --version "$version" --bin wasm-bindgen --root "$folder" ||
    die "cannot install wasm-bindgen-cli $version."
  cp "$folder/bin/wasm-bindgen" "$folder/wasm-bindgen"
}

need_rust_linters() {
  need_rust
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt || die "cannot install rustfmt."
  clippy --version >/dev/null 2>&1 || rustup component add clippy || die "cannot install clippy."
}

# Clippy must come from the same release as the compiler.
clippy() {
  if uses_debian_rust; then debian_cargo clippy "$@"; else cargo clippy "$@"; fi
}

trunk_cache() {
  if is_macos; then echo "$HOME/Library/Caches/dev.trunkrs.trunk"; else echo "$user_cache/trunk"; fi
}

# It runs outside the checkout, so that the checkout's .cargo/config.toml does not apply.
# Debug builds are several minutes quicker to make, and fast enough.
cargo_install() { (cd / && unset CARGO_TARGET_DIR && cargo install -q --debug "$@"); }

# The rest is for where rustup cannot add the target: Debian's Rust, and a standard library built from its source.

uses_debian_rust() { grep -qs "$debian_rust_mark" .cargo/config.toml; }

debian_cargo() { PATH=/usr/bin:$PATH cargo "$@"; }

need_debian_rust() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22)
  local sysroot
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    { has apt-get && apt_install "${packages[@]}"; } ||
      die "cannot get Rust's $wasm_target target. Run 'rustup target add $wasm_target' with a network, then run this again."
  fi
  sysroot=${QUEEN_LAYERS_CACHE:-$user_cache/queen-layers}/sysroot-$(/usr/bin/rustc -V | cut -d' ' -f2)
  need_standard_library "$sysroot/lib/rustlib/$wasm_target/lib"
  mkdir -p .cargo
  cat >.cargo/config.toml <<TOML
# $debian_rust_mark. Delete it once rustup has the $wasm_target target.
[build]
rustc = "/usr/bin/rustc"
rustdoc = "/usr/bin/rustdoc"

[target.$wasm_target]
linker = "wasm-ld-22"
rustflags = ["--sysroot", "$sysroot"]
TOML
}

need_standard_library() {
  local folder=$1
  local scratch
  [ -d "$folder" ] && return
  say "building Rust's standard library for $wasm_target in $folder"
  scratch=$(mktemp -d)
  # The `test` crate lets clippy check the tests for this target too.
  (
    cd "$scratch" &&
      unset CARGO_TARGET_DIR &&
      debian_cargo init -q --lib --vcs none --name sysroot &&
      RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        debian_cargo build -q --release --target $wasm_target -Zbuild-std=std,panic_abort,test &&
      mkdir -p "$folder.part" &&
      cp target/$wasm_target/release/deps/*.{rlib,rmeta} "$folder.part" &&
      mv "$folder.part" "$folder"
  ) || die "cannot build the standard library for $wasm_target."
  rm -rf "$scratch"
}
