#!/usr/bin/env bash
# Uses the last commit from outside the checkout: from its packages and as a git dependency, each
# time as a library and to install the command.
set -euo pipefail
project=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet "file://$project" "$work/clone"
git -C "$work/clone" checkout --quiet -B tested
export CARGO_TARGET_DIR="$project/target/outside"
# Cargo takes a git checkout never to change, so it would reuse an earlier commit's build of our crates.
rm -rf "$CARGO_TARGET_DIR"/debug/.fingerprint/piecewise*

# use_library DEPENDENCY LOCK_FILE
use_library() {
  mkdir -p "$work/user/src"
  cd "$work/user"
  cat >Cargo.toml <<TOML
[package]
name = "user"
edition = "2024"

[dependencies]
piecewise = { $1, default-features = false }
TOML
  cat >src/main.rs <<'RUST'
fn main() {
    let word: piecewise::Word = "A^34 B^23 A^18 B".parse().unwrap();
    assert_eq!(piecewise::theory::h(&word.letters().unwrap()), 37);
}
RUST
  cp "$2" Cargo.lock
  cargo run --quiet "${@:3}"
  if grep -q 'name = "\(yew\|wasm-bindgen\|clap\)"' Cargo.lock; then
    echo "error: the library alone depends on crates of the page or the command" >&2
    exit 1
  fi
}

# install NAME CARGO_ARGS…
install() {
  cargo install --quiet --debug --root "$work/$1" "${@:2}"
  [ "$(ls "$work/$1/bin")" = piecewise ]
  "$work/$1/bin/piecewise" word ABRACADABRA --format json | grep '"h":4' >/dev/null
}

# Debian 12's cargo-web is linked to a libgit2 too old for it, and can check out no repository at all.
if [[ $(cargo --version --verbose) == *"libgit2: 1.5."* ]]; then
  echo "warning: this cargo cannot use git repositories, so they are not tested" >&2
else
  use_library "git = \"file://$work/clone\", branch = \"tested\"" "$work/clone/Cargo.lock"
  install from-git --locked --git "file://$work/clone" --branch tested
  echo "The library and the command work from git."
fi

# The clone is gone before the archives are used. The patches stand in for a registry.
(cd "$work/clone" && cargo package --quiet --locked --workspace --no-verify)
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$work/clone/Cargo.toml" | head -n 1)
cd "$work"
rm -rf clone
patches=()
for crate in piecewise piecewise-core piecewise-input piecewise-engine piecewise-macros; do
  # New dates, or cargo would take an earlier run's build for that of these files.
  tar -xzmf "$CARGO_TARGET_DIR/package/$crate-$version.crate"
  patches+=(--config "patch.crates-io.$crate.path='$work/$crate-$version'")
done
use_library "version = \"$version\"" "$work/piecewise-$version/Cargo.lock" "${patches[@]}"
install from-package --path "$work/piecewise-$version" "${patches[@]:2}"
echo "The library and the command work from their packages."
