import assert from "node:assert/strict";
import { test } from "node:test";
import { bitsOf, load, seeded } from "../shared.js";

const [simd, go] = [await load(), await load({ simd: false })];

test("SIMD is the default, and the Go kernel its fallback", async (context) => {
  assert.deepEqual([simd.kernel, go.kernel], ["simd", "go"]);
  context.mock.method(WebAssembly, "validate", () => false);
  assert.equal((await load()).kernel, "go");
});

test("the kernels agree bit for bit on random shapes", () => {
  const { unit, whole, pick } = seeded(7);
  const remainders = new Set();
  for (let seed = 0; seed < 300; seed++) {
    const [firms, markets] = [whole(2, 24), whole(1, 6)];
    const decisions = whole(Math.max(firms, markets), firms * markets);
    const kind = pick(["shuffled-cycle", "cycle", "star", "complete", "clusters", "intermittent"]);
    const each = (most) => Array.from({ length: firms }, () => most * unit());
    const scenario = {
      seed,
      game: {
        firms,
        markets,
        decisions,
        slope: pick([
          [0, 0],
          [0.1, 1],
        ]),
        lower: pick([null, null, 0.7]),
      },
      network: { kind, weights: pick(["uniform", "lazy", "random"]), extraEdgeProbability: pick([0, 0, 0.2]) },
      algorithm: {
        name: pick(kind === "intermittent" ? ["dne-hb"] : ["dne-hb", "dne", "perron"]),
        alpha: each(0.03),
        beta: each(0.9),
      },
      init: { low: -2, high: 2 },
    };
    const [one, other] = [simd.create(scenario), go.create(scenario)];
    assert.deepEqual(one.step(40), other.step(40), JSON.stringify(scenario));
    assert.equal(bitsOf(one.estimates()), bitsOf(other.estimates()), JSON.stringify(scenario));
    remainders.add(decisions % 8);
  }
  assert.equal(remainders.size, 8);
});

test("the SIMD kernel follows the memory when it grows", () => {
  const [sim, before] = [simd.create({}), simd.memoryBytes()];
  sim.step(10);
  const large = { game: { firms: 900, markets: 300, decisions: 1801 }, stop: { maxIterations: 2 } };
  assert.deepEqual(simd.run(large), go.run(large));
  assert.ok(simd.memoryBytes() > before);
  assert.deepEqual(sim.run(), go.run({}));
});
