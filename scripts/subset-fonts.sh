#!/usr/bin/env bash
# Rewrites static/fonts/ with just the characters that the page sets. Run it after using a new
# symbol. Needs npm, and pyftsubset from the Python packages fonttools and brotli.
set -euo pipefail
fonts="$(cd "$(dirname "${BASH_SOURCE[0]}")/../static/fonts" && pwd)"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
npm install --silent --prefix "$work" @fontsource/{stix-two-text,stix-two-math,jetbrains-mono}@5
cd "$work/node_modules/@fontsource"

# subset FAMILY FACE OUTPUT CHARACTERS
subset() {
  pyftsubset "$1/files/$1-$2.woff2" --output-file="$fonts/$3.woff2" --unicodes="$4" \
    --flavor=woff2 --no-hinting --layout-features=kern,liga,tnum --drop-tables+=STAT,MATH
}
latin=20-7e,a0,b7,d7,e9,2013,2014,2018,2019,201c,201d,2026,2212
subset stix-two-text latin-400-normal text "$latin"
# These two set only the page's own prose, so they need less.
prose=20,28,29,2b-3b,3d,3f,41-5b,5d,5e,61-7a,a0,e9,2019,2026
subset stix-two-text latin-400-italic italic "$prose"
subset stix-two-text latin-600-normal bold "$prose"
subset stix-two-text greek-400-italic greek 3b1,3b4,3b5,3bb,3c1
subset stix-two-math latin-400-normal math ac,3a3,2113,2190-2193,21b5,21e5,2205,2208,2216,221e,2229,222a,2286,2287,223c,2241,2260,2264,2265,227c,22e0,230a,230b,2423,2713,2717,29e2
subset jetbrains-mono latin-400-normal mono 20-7e,2026
# A lesson may have any of these. A browser fetches each only once the page has one of its characters.
for face in 400-normal:text 400-italic:italic 600-normal:bold; do
  subset stix-two-text "latin-${face%:*}" "${face#*:}_accents" 21-7e,a1-ff,131,152,153,2013,2014,2018-201e
  subset stix-two-text "latin-ext-${face%:*}" "${face#*:}_extended" 100-17f,218-21b
done
subset stix-two-text greek-400-italic greek_more 3b1-3c9,3d1,3d5,3f5
subset stix-two-math latin-400-normal math_more \
  b1,393-3a9,2032,2102-2131,2194,21a6,21d0-21d4,2200-22ef,27e8,27e9,27f5-27fa,2aaf,2ab0,1d49c-1d4b5,1d538-1d550
subset jetbrains-mono latin-400-normal mono_accents a1-ff,152,153,2019

{
  head -n 1 stix-two-text/LICENSE
  head -n 1 stix-two-math/LICENSE
  cat jetbrains-mono/LICENSE
} >"$fonts/LICENSE.txt"
