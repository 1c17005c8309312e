// Joins the style sheets into one, for Trunk. As separate requests they would delay the program's start.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

/** Later sheets override earlier ones. A view's sheet must not rely on its place among the views. */
const names = [
  ...["base", "lesson-fonts", "shell", "components", "results", "sheet", "plot", "figure"],
  ...readdirSync("styles/views")
    .sort()
    .map((file) => `views/${file.replace(/\.css$/, "")}`),
  ...["tools", "present", "access", "print", "slides", "slide-figures", "handout"],
];

mkdirSync("target", { recursive: true });
writeFileSync(
  "target/styles.css",
  names.map((name) => readFileSync(`styles/${name}.css`, "utf8")).join(""),
);
