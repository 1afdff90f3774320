import assert from "node:assert/strict";
import { test } from "node:test";
import { withError } from "./format.ts";

for (const [mean, error, wanted] of [
  [117_696, 3120, "118,000 ± 3,000"],
  [12.07, 0.21, "12.1 ± 0.2"],
  [12, 0.04, "12.00 ± 0.04"],
  [319.4, 0.96, "319 ± 1"],
  [319.44, 0.3, "319.4 ± 0.3"],
  [7_361_467, 612_000, "7,400,000 ± 600,000"],
  [3.21e-5, 2.2e-6, "(3.2 ± 0.2) × 10⁻⁵"],
  [240, 0, "240"],
  [0.25, 1e-17, "0.25"],
]) {
  test(`${mean} with an error of ${error}`, () => assert.equal(withError(mean, error), wanted));
}
