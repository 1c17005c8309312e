# shellcheck shell=bash
# Provides a Rust that is new enough and builds for WebAssembly: the installed one, with rustup's
# target if need be, or else Debian's, for machines that reach package registries and nothing more.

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

is_rust_new_enough() {
  local needed
  needed=$(sed -n 's/^rust-version = "1\.\(.*\)"/\1/p' Cargo.toml)
  have cargo && [ "$(rustc --version 2>/dev/null | cut -d. -f2)" -ge "$needed" ] 2>/dev/null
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

need_rust() {
  if is_rust_new_enough; then
    has_wasm_target && return
    if have rustup && [ ! -e "$DEBIAN_RUST/complete" ]; then
      say "Installing the $WASM target with rustup"
      local limit=()
      ! have timeout || limit=(timeout 180)
      ${limit[@]+"${limit[@]}"} rustup target add "$WASM" && return
      say "rustup could not fetch it; using Debian's compiler instead"
    fi
  fi
  have apt-get || die "please install a current Rust with its $WASM target, as from rustup.rs"
  use_debian_rust
}
