import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { load } from "../shared.js";

const lab = await load();

/** A line that ends in "// → text" must print that text. */
function runExample(code) {
  const printed = execFileSync(process.execPath, [...process.execArgv, "--input-type=module"], {
    input: code,
    encoding: "utf8",
  });
  const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, text]) => text);
  assert.ok(promised.length > 0, "the example promises nothing");
  assert.deepEqual(printed.trimEnd().split("\n"), promised);
}

const checks = { js: runExample, json: (code) => lab.run(JSON.parse(code)), csv: (code) => lab.importFile(code) };

for (const page of [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
]) {
  const text = readFileSync(page, "utf8");
  for (const [i, [, language, code]] of [...text.matchAll(/^```(js|json|csv)\n(.*?)^```/gms)].entries()) {
    test(`${page}: example ${i + 1} works`, () => void checks[language](code));
  }
  test(`${page}: its links lead somewhere`, () => {
    for (const [, target] of text.matchAll(/\]\(([^)]+)\)/g)) {
      if (target.includes("#v1.")) lab.decodeLink(target);
      else if (!target.startsWith("http")) assert.ok(existsSync(join(dirname(page), target.split("#")[0])), target);
    }
  });
}

test("the links of docs/theory.md show what it says they show", () => {
  const links = [...readFileSync("docs/theory.md", "utf8").matchAll(/\]\((\S+#v1\.[^)]+)\)/g)];
  const [term, factor, paper] = links.map(([, link]) => lab.decodeLink(link));
  assert.equal(lab.create(term).step().stateDifference.toFixed(2), "3.60");
  assert.deepEqual(
    [lab.analyze(factor).withinPublished, lab.analyze(factor).rhoPublished.toFixed(5)],
    [true, "1.00009"],
  );
  assert.deepEqual([lab.analyze(paper).verdict, lab.analyze(paper).rhoSharp.toFixed(2)], ["converges", "3.18"]);
});
