import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../shared.js";

const lab = await load();

test("the help has every function that a rule may call, and the manual has every word of the help", () => {
  const helped = lab.words().flatMap(({ example }) => example.replace(/\(.*/, "").split(", "));
  assert.throws(
    () => lab.method({ name: "rule", rule: "z' = nothing(z)" }),
    ({ message }) =>
      message
        .split("The functions are ")[1]
        .split(", ")
        .every((name) => helped.includes(name)),
  );
  const manual = readFileSync("docs/methods.md", "utf8") + readFileSync("docs/scenarios.md", "utf8");
  for (const name of helped) assert.match(manual, new RegExp(`\`${name}[(\`]`), name);
});
