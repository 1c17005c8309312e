#!/usr/bin/env bash
# Runs the set-up scripts on machines that are made up: a PATH of a few real programs and some mocks.
# Each case is quoted, for the shell that runs it to expand.
# shellcheck disable=SC2016
set -euo pipefail
CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
passed=0

# A machine without apt, browsers or Rust.
new_machine() {
  rm -rf "${work:?}"/*
  mkdir "$work/bin"
  local program
  for program in awk bash cat chmod cp cut dirname grep gzip mkdir sed sha256sum shasum tar touch; do
    ! command -v "$program" >/dev/null || ln -s "$(command -v "$program")" "$work/bin/"
  done
}

# mock PATH BODY
mock() {
  mkdir -p "$(dirname "$work/$1")"
  printf '#!%s\n%s\n' "$BASH" "$2" >"$work/$1"
  chmod +x "$work/$1"
}

# expect PATTERN COMMANDS [VARIABLE=VALUE…]
expect() {
  local output
  output=$(env -i PATH="$work/bin" HOME="$work" "${@:3}" "$BASH" -euo pipefail \
    -c "source scripts/setup.sh; source scripts/test-tools.sh; $2" 2>&1) || output+=" [failed]"
  if ! [[ $output =~ $1 ]]; then
    printf 'error: %s\nshould say: %s\nbut said: %s\n' "$2" "$1" "$output" >&2
    exit 1
  fi
  passed=$((passed + 1))
}

new_machine
expect '^true$' 'echo "$NO_COLOR"' NO_COLOR=1
expect '^unset$' 'echo "${NO_COLOR-unset}"' NO_COLOR=
expect 'did not run.*Pictures: install dot \(in Debian: graphviz\)$' 'can_run Pictures dot || report_left_out'
expect 'Pictures cannot run without dot.*failed' 'can_run Pictures dot || true' CI=true
expect '^/opt/browser$' 'can_run Page chromium && echo "$CHROMIUM"' CHROMIUM=/opt/browser CI=true
expect 'please install Rust.*failed' need_rust

# A rustup with an old default, which refuses every command that could change it.
mock bin/cargo 'echo old cargo'
mock bin/rustc 'echo rustc 1.60.0'
mock new/cargo 'echo new cargo'
mock new/rustc 'if [ "$1" = --version ]; then echo rustc 1.999.0; else echo "$HOME/sysroot"; fi'
mock bin/rustup 'case "$1 $2" in
  "toolchain list") echo stable-mock; ! [ -e ~/installed ] || cat ~/installed ;;
  "toolchain install") [[ $3 = 1.* ]] && echo "$3-mock" >~/installed ;;
  "which --toolchain") [ -e ~/installed ] && echo ~/new/cargo ;;
  "target add") [ -n "$RUSTUP_TOOLCHAIN" ] && mkdir -p ~/sysroot/lib/rustlib/"$3" ;;
  *) exit 1 ;;
esac'
expect 'Installing Rust.*target with rustup.new cargo$' 'need_rust; cargo'
expect '^new cargo$' 'need_rust; cargo'

new_machine
mock archive/tool 'echo tool 1.0'
tar -czf "$work/tool.tar.gz" -C "$work/archive" tool
mock bin/curl 'while [ "$1" != -o ]; do shift; done; cp ~/tool.tar.gz "$2"'
mock bin/cargo 'echo compiled'
install='cd ~; mkdir -p scripts; echo "$(sha256 $PINNED) $URL" >scripts/checksums.txt; need_tool tool 1.0 url 0'
expect 'does not have its pinned checksum.*compiled$' "$install; ! have tool" PINNED=bin/curl URL=url
expect 'tool-1.0.tool 1.0$' "$install; tool" PINNED=tool.tar.gz URL=url PIECEWISE_CACHE="$work/a"
expect 'unchecked.tool 1.0$' "$install; tool" PINNED=bin/curl URL=other PIECEWISE_CACHE="$work/b"

echo "test result: ok. $passed passed; 0 failed"
