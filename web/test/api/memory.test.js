import assert from "node:assert/strict";
import { test } from "node:test";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { load } from "../shared.js";

// The Go heap grows in steps of 4 MB, so one step may come from the collector's timing alone.
const oneStep = 4.5 * 2 ** 20;

test("ten thousand create-and-dispose cycles leave memory flat", async () => {
  const lab = await load();
  const cycle = (count) => {
    for (let seed = 0; seed < count; seed++) lab.create({ seed }).dispose();
    return lab.memoryBytes();
  };
  const warm = cycle(1000);
  assert.ok(cycle(10_000) - warm <= oneStep);
});

test("a million iterations of play leave memory flat and the charts bounded", async () => {
  const lab = await load();
  const comparison = lab.compare({
    game: { firms: 6, markets: 3, decisions: 8 },
    stop: { rule: "none", maxIterations: 1_100_000 },
  });
  const playTo = (end) => {
    while (comparison.frame().iteration < end) {
      comparison.seek(comparison.frame().iteration + 2000);
      comparison.errorChart();
      comparison.actionChart();
    }
    return lab.memoryBytes();
  };
  const warm = playTo(100_000);
  assert.ok(playTo(1_100_000) - warm <= oneStep);
  const { data } = comparison.errorChart().series[0];
  assert.ok(data.length <= 514);
  assert.deepEqual([data[0][0], data.at(-1)[0]], [0, 1_100_000]);
});

test("a compiled rule that has given up its slot is freed", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const lab = await load();
  const { Instance } = WebAssembly;
  const made = [];
  WebAssembly.Instance = class extends Instance {
    constructor(...parts) {
      super(...parts);
      made.push(new WeakRef(this));
    }
  };
  const game = { firms: 3, markets: 2, decisions: 4 };
  for (let i = 1; i <= 600; i++) {
    lab.run({ game, algorithm: { name: "rule", rule: `z' = mix(z)/${i}` }, stop: { maxIterations: 1 } });
  }
  WebAssembly.Instance = Instance;
  await new Promise(setImmediate); // a weak reference holds until its turn of the event loop ends
  collect();
  assert.equal(made.length, 600);
  assert.ok(made.filter((instance) => instance.deref()).length <= 128);
  assert.equal(lab.run({}).status, "converged");
});
