# shellcheck shell=bash
# Provides a Rust that is new enough and builds for WebAssembly: the installed one, with rustup's
# target or toolchain if need be, or else Debian's, for machines that reach
# package registries and nothing more.

WASM=wasm32-unknown-unknown
DEBIAN_RUST="$CACHE/debian-rust"

# Runs a command that builds for WebAssembly, and keeps this machine's folders out of the program's
# panic messages. Of two prefixes that match, the later one counts. WASM_FLAGS may add to the
# compiler's flags.
with_wasm() {
  local registry flags=(${WASM_FLAGS[@]+"${WASM_FLAGS[@]}"} "--remap-path-prefix=$HOME=~")
  for registry in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
    flags+=("--remap-path-prefix=$registry=crates")
  done
  flags+=("--remap-path-prefix=$DEBIAN_RUST=rust" "--remap-path-prefix=$PWD=.")
  CARGO_ENCODED_RUSTFLAGS="$(IFS=$'\x1f' && echo "${flags[*]}")" "$@"
}

# The crates need only their `rust-version`. This is the first cargo that packages a workspace.
RUST_VERSION=1.90

is_rust_new_enough() {
  have cargo && [ "$(rustc --version 2>/dev/null | cut -d. -f2)" -ge "${RUST_VERSION#1.}" ] 2>/dev/null
}

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ]; }

# The packages are unpacked and not installed, since they conflict with Debian's older `rustc`.
unpack_debian_rust() {
  need_packages build-essential
  update_package_lists
  say "Unpacking Debian's rustc-web in $DEBIAN_RUST"
  local package library needs=()
  library=$(apt-cache depends libstd-rust-web-dev | sed -n 's/.*Depends: \(libstd-rust-web-.*\)/\1/p')
  mkdir -p "$DEBIAN_RUST/packages"
  (cd "$DEBIAN_RUST/packages" && apt-get download -qq rustc-web cargo-web rustfmt-web \
    rust-web-clippy rust-web-src libstd-rust-web-dev "$library")
  for package in "$DEBIAN_RUST"/packages/*.deb; do
    dpkg-deb --extract "$package" "$DEBIAN_RUST"
    mapfile -t -O "${#needs[@]}" needs < <(dpkg-deb --field "$package" Depends |
      tr ',' '\n' | awk '$1 ~ /^lib/ && $1 !~ /rust|-dev/ { print $1 }')
  done
  local llvm
  llvm=$(printf '%s\n' "${needs[@]}" | sed -n 's/^libllvm\([0-9]*\).*/\1/p' | head -n 1)
  need_packages "${needs[@]}" "lld-$llvm"
  ln -sf "$(command -v "wasm-ld-$llvm")" "$DEBIAN_RUST/usr/bin/wasm-ld"
}

build_wasm_library() {
  say "Compiling Rust's standard library for WebAssembly"
  local sysroot library WASM_FLAGS=(-Zforce-unstable-if-unmarked -Cembed-bitcode=yes)
  sysroot=$(rustc --print sysroot)
  library=(--locked --target "$WASM" --manifest-path "$DEBIAN_RUST"/usr/src/rustc-*/library/sysroot/Cargo.toml)
  # The registry's folder must exist before it can be kept out of the library.
  RUSTC_BOOTSTRAP=1 cargo fetch --quiet "${library[@]}"
  RUSTC_BOOTSTRAP=1 __CARGO_DEFAULT_LIB_METADATA=wasmstd CARGO_TARGET_DIR="$DEBIAN_RUST/build" \
    with_wasm cargo build "${library[@]}" --release --features compiler-builtins-mem
  mkdir -p "$sysroot/lib/rustlib/$WASM/lib"
  cp "$DEBIAN_RUST/build/$WASM/release/deps/"*.{rlib,rmeta} "$sysroot/lib/rustlib/$WASM/lib"
}

use_debian_rust() {
  [ -e "$DEBIAN_RUST/complete" ] || unpack_debian_rust
  PATH="$DEBIAN_RUST/usr/bin:$PATH"
  LD_LIBRARY_PATH="$DEBIAN_RUST/usr/lib/$(cc -print-multiarch)${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
  export LD_LIBRARY_PATH CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld
  hash -r
  [ -e "$DEBIAN_RUST/complete" ] || build_wasm_library
  touch "$DEBIAN_RUST/complete"
}

# Runs rustup, for at most $1 seconds: without a route to its downloads it may wait for ever.
rustup_within() {
  if have timeout; then timeout "$1" rustup "${@:2}"; else rustup "${@:2}"; fi
}

# Uses a numbered toolchain for this run alone. Updating `stable` would change the user's default.
use_rustup_toolchain() {
  local cargo
  if ! rustup toolchain list | grep -q "^${RUST_VERSION}[-.]"; then
    say "Installing Rust $RUST_VERSION with rustup, beside your default toolchain"
    rustup_within 900 toolchain install "$RUST_VERSION" --profile minimal --no-self-update || return
  fi
  cargo=$(rustup which --toolchain "$RUST_VERSION" cargo) || return
  export RUSTUP_TOOLCHAIN=$RUST_VERSION
  PATH="$(dirname "$cargo"):$PATH"
  hash -r
}

add_rustup_target() {
  has_wasm_target && return
  say "Installing the $WASM target with rustup"
  rustup_within 180 target add "$WASM"
}

need_rust() {
  is_rust_new_enough && has_wasm_target && return
  if have rustup && [ ! -e "$DEBIAN_RUST/complete" ]; then
    { is_rust_new_enough || use_rustup_toolchain; } && add_rustup_target && return
    say "rustup could not fetch that"
  fi
  have apt-get || die "please install Rust $RUST_VERSION or later with its $WASM target, as from rustup.rs"
  use_debian_rust
}
