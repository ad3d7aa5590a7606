# shellcheck shell=bash
# Messages, and packages from apt or Homebrew.

say() { printf 'queen-layers: %s\n' "$*" >&2; }

die() {
  say "$@"
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

is_macos() { [ "$(uname)" = Darwin ]; }

# with_timeout SECONDS COMMAND...
# macOS has no `timeout`, but it has Perl.
with_timeout() { perl -e 'alarm shift; exec @ARGV' "$@"; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  say "installing with apt: $*"
  as_root apt-get update -qq >&2 &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# install_packages "APT PACKAGES" "HOMEBREW ARGUMENTS"
# It never fails: the caller checks for what it needs, and names that.
install_packages() {
  local words
  if has apt-get; then
    read -ra words <<<"$1"
    apt_install "${words[@]}" || true
  elif has brew; then
    read -ra words <<<"$2"
    say "installing with Homebrew: $2"
    brew install "${words[@]}" >&2 || true
  fi
}

# need_command COMMAND "APT PACKAGES" "HOMEBREW ARGUMENTS"
need_command() {
  local command=$1
  local apt_packages=$2
  local brew_arguments=$3
  has "$command" && return
  install_packages "$apt_packages" "$brew_arguments"
  has "$command" || die "cannot install $command. Put it on PATH (Debian: $apt_packages; Homebrew: $brew_arguments) and run this again."
}
