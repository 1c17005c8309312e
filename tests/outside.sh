#!/usr/bin/env bash
# Uses the last commit as a git dependency from outside the checkout, without the web features.
set -euo pipefail
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet "file://$project" "$work/clone"
git -C "$work/clone" checkout --quiet -B tested
mkdir -p "$work/user/src"
cd "$work/user"
cat >Cargo.toml <<TOML
[package]
name = "user"
edition = "2024"

[dependencies]
piecewise = { git = "file://$work/clone", branch = "tested", default-features = false }
TOML
cat >src/main.rs <<'RUST'
fn main() {
    let word: piecewise::Word = "A^34 B^23 A^18 B".parse().unwrap();
    assert_eq!(piecewise::theory::h(&word.letters().unwrap()), 37);
}
RUST
cp ../clone/Cargo.lock .
CARGO_TARGET_DIR="$project/target/outside" cargo run --quiet
if grep -q 'name = "\(yew\|wasm-bindgen\)"' Cargo.lock; then
  echo "error: the library alone depends on web crates" >&2
  exit 1
fi
echo "The library works as a git dependency."
