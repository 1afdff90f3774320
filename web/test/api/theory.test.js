import assert from "node:assert/strict";
import { test } from "node:test";
import { load, vectors } from "../shared.js";

const lab = await load();

for (const { name, scenario, expected } of vectors(/^analysis-/)) {
  test(name, () => {
    const { rate, certified, ...constants } = expected;
    const analysis = lab.analyze(scenario);
    assert.equal(analysis.certified, certified);
    assert.ok(Math.abs(Math.log(analysis.rate) / Math.log(rate) - 1) <= 0.05, `rate ${analysis.rate}`);
    for (const [field, value] of Object.entries(constants))
      assert.ok(Math.abs(analysis[field] / value - 1) <= 1e-6, field);
  });
}

test("the measured rate is the slope of the run's error", () => {
  const sim = lab.create({ stop: { rule: "none" } });
  const [early, late] = [sim.step(1800).distance, sim.step(800).distance];
  assert.ok(Math.abs(Math.log(late / early) / 800 / Math.log(lab.analyze({}).rate) - 1) < 0.05);
});

test("a worker gives the same analysis, and reports its progress", async () => {
  const reports = [];
  assert.deepEqual(
    await lab.analyzeInBackground({}, { onProgress: (report) => reports.push(report) }),
    lab.analyze({}),
  );
  assert.ok(reports.length > 0);
});
