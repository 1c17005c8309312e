# shellcheck shell=bash
# Provides Rust's standard library for WebAssembly: the installed one, else rustup's, else one
# compiled from Debian's sources, for machines that reach package registries and nothing more.

WASM=wasm32-unknown-unknown
WASM_ENV=()
WASM_FLAGS=()

# Runs a command with a compiler that can build for WebAssembly, and that keeps this machine's
# folders out of the program's panic messages. Of two prefixes that match, the later one counts.
with_wasm() {
  local registry flags=(${WASM_FLAGS[@]+"${WASM_FLAGS[@]}"} "--remap-path-prefix=$HOME=~")
  for registry in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
    flags+=("--remap-path-prefix=$registry=crates")
  done
  flags+=("--remap-path-prefix=$PWD=.")
  env ${WASM_ENV[@]+"${WASM_ENV[@]}"} \
    CARGO_ENCODED_RUSTFLAGS="$(IFS=$'\x1f' && echo "${flags[*]}")" "$@"
}

debian_sysroot() { echo "$CACHE/sysroot-$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"; }

build_debian_sysroot() {
  local sysroot=$1 sources libraries="$1/lib/rustlib/$WASM/lib"
  say "Compiling Rust's standard library for WebAssembly in $sysroot"
  sources="$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library"
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 __CARGO_DEFAULT_LIB_METADATA=wasmstd \
    RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" CARGO_TARGET_DIR="$sysroot/build" \
    /usr/bin/cargo build --manifest-path "$sources/sysroot/Cargo.toml" \
    --locked --release --target "$WASM" --features compiler-builtins-mem
  mkdir -p "$libraries"
  cp "$sysroot/build/$WASM/release/deps/"*.{rlib,rmeta} "$libraries"
  touch "$sysroot/complete"
}

use_debian_compiler() {
  need_packages rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  local sysroot program
  sysroot=$(debian_sysroot)
  [ -e "$sysroot/complete" ] || build_debian_sysroot "$sysroot"
  # A rustup in the home folder comes first on PATH; these links come before it.
  local bin="$sysroot/bin"
  mkdir -p "$bin"
  for program in cargo rustc rustdoc cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$program" "$bin/$program"
  done
  WASM_ENV=("PATH=$bin:$PATH" "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22")
  WASM_FLAGS=(--sysroot "$sysroot")
}

need_wasm_target() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ] && return
  if [ ! -e "$(debian_sysroot)/complete" ] && have rustup; then
    say "Installing the $WASM target with rustup"
    local limit=()
    ! have timeout || limit=(timeout 180)
    ${limit[@]+"${limit[@]}"} rustup target add "$WASM" && return
    say "rustup could not fetch it; using Debian's compiler instead"
  fi
  use_debian_compiler
}
