#!/usr/bin/env bash
# Uses the last commit from outside the checkout: as a git dependency, and to install the command.
set -euo pipefail
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet "file://$project" "$work/clone"
git -C "$work/clone" checkout --quiet -B tested
kind=git origin="git = \"file://$work/clone\", branch = \"tested\""
# Debian 12's cargo-web is linked to a libgit2 too old for it, and can check out no repository at all.
if [[ $(cargo --version --verbose) == *"libgit2: 1.5."* ]]; then
  echo "warning: this cargo cannot use git repositories, so only paths are tested" >&2
  kind=path origin="path = \"$work/clone\""
fi
mkdir -p "$work/user/src"
cd "$work/user"
cat >Cargo.toml <<TOML
[package]
name = "user"
edition = "2024"

[dependencies]
piecewise = { $origin, default-features = false }
TOML
cat >src/main.rs <<'RUST'
fn main() {
    let word: piecewise::Word = "A^34 B^23 A^18 B".parse().unwrap();
    assert_eq!(piecewise::theory::h(&word.letters().unwrap()), 37);
}
RUST
cp ../clone/Cargo.lock .
CARGO_TARGET_DIR="$project/target/outside" cargo run --quiet
if grep -q 'name = "\(yew\|wasm-bindgen\|clap\)"' Cargo.lock; then
  echo "error: the library alone depends on crates of the page or the command" >&2
  exit 1
fi
echo "The library works as a $kind dependency."

# install NAME CARGO_ARGS…
install() {
  cargo install --quiet --locked --debug --target-dir "$project/target/outside" --root "$work/$1" "${@:2}"
  [ "$(ls "$work/$1/bin")" = piecewise ]
  "$work/$1/bin/piecewise" word ABRACADABRA --format json | grep '"h":4' >/dev/null
}
install from-path --path "$work/clone"
echo "The command installs from a path."
if [ "$kind" = git ]; then
  install from-git --git "file://$work/clone" --branch tested
  echo "The command installs from git."
fi
