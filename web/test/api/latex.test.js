import assert from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { assertCompiles } from "../pdflatex.js";
import { load } from "../shared.js";

const lab = await load();

/** Node 20 does not run TypeScript. */
function importFromPage(file) {
  const { outputFiles } = buildSync({ entryPoints: [`web/page/${file}`], bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

const { toLaTeX } = await importFromPage("export/latex.ts");
const { gallery } = await importFromPage("editors/gallery.ts");

test("the names in every game of the gallery compile, and none is shown by its code", () => {
  const tables = gallery.map(({ title, scenario }) => {
    const race = lab.compare(scenario, { rivals: [] });
    const { names, constraints } = race.describe();
    race.dispose();
    const constants = Object.keys(scenario.game?.let ?? {});
    return toLaTeX([
      [title, ...constants, ...names.agents, ...names.decisions, ...constraints.map(({ name }) => name)],
    ]);
  });
  assert.doesNotMatch(tables.join(), /U\+/);
  assertCompiles(tables);
});

test("any character compiles, at the start of a row and under any mark", () => {
  const between = (low, high) => Array.from({ length: high - low }, (_, i) => String.fromCodePoint(low + i));
  const others = [...between(0x80, 0x2c00), ...between(0x1d400, 0x1d800), ..."中한👩‍👩‍👧\ud800\ufffd"].join("");
  const cells = [
    ...between(0, 0x80).map((sign) => `${sign}${sign}x`),
    ...others.match(/.{1,16}/gsu),
    ...between(0x300, 0x370).map((mark) => [..."iêα≤ &\\[*₁中"].map((base) => base + mark).join("")),
    `e${"\u0303".repeat(400)}`,
  ];
  const rows = cells.map((cell) => [cell, cell]);
  const tables = [];
  while (rows.length > 0) tables.push(toLaTeX(rows.splice(0, 40)));
  assert.match(tables.join(), /^[ -~\n]*$/);
  assertCompiles(tables);
});
