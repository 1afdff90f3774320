import assert from "node:assert/strict";
import { test } from "node:test";
import { choicesOf } from "./readings.ts";

const doubt = (column, words) => ({ column, reason: `at column ${column}, ${words}: write the one that you mean` });

test("each reading replaces the stretch at the error's column, in the error's line", () => {
  const text = "a = 𝑥 + 2pi + 1\nb = 𝑥 + 2pi";
  assert.deepEqual(choicesOf(doubt(6, "pi could mean π or p_i"), "𝑥 + 2pi", text), [
    { spelling: "π", text: "a = 𝑥 + 2pi + 1\nb = 𝑥 + 2π" },
    { spelling: "p_i", text: "a = 𝑥 + 2pi + 1\nb = 𝑥 + 2p_i" },
  ]);
});

test("nothing is offered for a description, another error, or a text that has changed since", () => {
  const entry = doubt(1, "z[2] could mean z*[2] or one entry, which a rule picks only by own(…) or mine(…)");
  assert.deepEqual(choicesOf(entry, "z[2]", "z[2]"), [{ spelling: "z*[2]", text: "z*[2]" }]);
  assert.deepEqual(choicesOf({ column: 1, reason: 'at column 1, the name "w" is unknown' }, "w", "w"), []);
  assert.deepEqual(choicesOf(doubt(2, "pi could mean π or p_i"), "2p_i", "2p_i"), []);
});
