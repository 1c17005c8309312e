// Joins the style sheets into one, for Trunk. As separate requests they would delay the program's start.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

/** Later sheets override earlier ones. */
const SHEETS = `
  base shell components results sheet plot figure
  word blocks compare class longest list language learn paper
  tools present access print slides
`;

const names = SHEETS.trim().split(/\s+/);
mkdirSync("target", { recursive: true });
writeFileSync(
  "target/styles.css",
  names.map((name) => readFileSync(`styles/${name}.css`, "utf8")).join(""),
);
