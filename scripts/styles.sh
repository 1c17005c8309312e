#!/usr/bin/env bash
# Joins the style sheets into one, for Trunk. As separate requests they would delay the program's start.
set -euo pipefail

# Later sheets override earlier ones.
SHEETS=(
  base shell components results sheet plot
  word blocks compare class longest list language learn paper
  tools present access print
)

mkdir -p target
for sheet in "${SHEETS[@]}"; do
  cat "styles/$sheet.css"
done >target/styles.css
