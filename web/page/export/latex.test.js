import assert from "node:assert/strict";
import { test } from "node:test";
import { toLaTeX } from "./latex.ts";

for (const [typed, wanted] of [
  ["q₁₂", "q$_{12}$"],
  ["2 × 10⁻⁵", "2 $\\times$ 10$^{-5}$"],
  ["Δxᵢᵝ", "$\\Delta$x$_{i}$$^{\\beta}$"],
  ["Nedić, Nedic\u0301", "Nedi\\'{c}, Nedi\\'{c}"],
  ["Nguyễn", "Nguy$\\tilde{\\mbox{\\^{e}}}$n"],
  ["𝑥 µ ½ ﬁ", "x $\\mu$ 1$/$2 fi"],
  ["中😀", "{[}U+4E2D]{[}U+1F600]"],
  ["\\input{x}", "\\textbackslash{}input\\{x\\}"],
  ["a--b\n\nc\u200b", "a-{}-b c"],
  [null, "--"],
]) {
  test(`the cell ${JSON.stringify(typed)}`, () => assert.equal(toLaTeX([[typed]]).split("\n")[2], `${wanted} \\\\`));
}

test("a table too wide for the paper goes in parts that lose no cell", () => {
  const cells = [..."abcde"].map((letter) => letter.repeat(30));
  const written = toLaTeX([["x", ...cells]]).replace(/(\w)\1{29}/g, "$1");
  assert.deepEqual(written.match(/^x.*\w/gm), ["x & a & b", "x & c & d", "x & e"]);
});
