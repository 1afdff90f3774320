import assert from "node:assert/strict";
import { test } from "node:test";
import { compile, lab } from "./page.js";

const { gallery } = (await compile("editors/gallery.ts"))();

test("every game of the gallery converges, and does what its card says", async () => {
  const ends = {};
  for (const { title, scenario, whole, published } of gallery) {
    const end = lab.run(whole ? scenario : (await lab.fit(scenario)).scenario);
    const rounded = (digits) => end.equilibrium.map((x) => Number(x.toFixed(digits)));
    assert.deepEqual([title, end.status, end.off < 1e-3], [title, "converged", true]);
    if (published) assert.deepEqual(rounded(2), published);
    ends[title] = rounded(6);
  }
  assert.deepEqual(ends["The textbook duopoly"], [30, 30]);
  assert.deepEqual(ends["A capacity-bound market"].slice(1), [2, 0]);
  assert.equal(ends["A public good"].at(-1), 0);
  assert.ok(3 * ends["A contest"][0] > 50);
  const { scenario } = gallery.find(({ title }) => title === "A rotational game");
  const plain = { ...scenario, algorithm: { ...scenario.algorithm, name: "dne" } };
  assert.ok(lab.run(scenario).iteration > lab.run(plain).iteration);
});
