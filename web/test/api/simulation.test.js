import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../shared.js";

const lab = await load();

test("step goes one iteration by default, and no further than the stop", () => {
  const sim = lab.create({});
  assert.deepEqual([sim.state().iteration, sim.step().iteration, sim.step(0).iteration], [0, 1, 1]);
  assert.deepEqual(sim.step(1e9), lab.run({}));
  assert.deepEqual(sim.step(), lab.run({}));
});

test("equal runs give equal JSON", () => {
  assert.equal(new Set(Array.from({ length: 20 }, () => JSON.stringify(lab.run({})))).size, 1);
});

test("graph() is the one that the next step uses", () => {
  const sim = lab.create({ network: { weights: "random", extraEdgeProbability: 0.1 }, algorithm: { name: "dne" } });
  sim.step(3);
  const [z, { edges, weights, self }] = [sim.estimates(), sim.graph()];
  sim.step();
  // The last agent does not own column 0, so it only mixes there.
  const mixed = edges.reduce(
    (sum, [from, to], e) => (to === 19 ? sum + weights[e] * z[from][0] : sum),
    self[19] * z[19][0],
  );
  assert.equal(sim.estimates()[19][0], mixed);
});

test("seek gives the same bits as running there", () => {
  const [sought, stepped] = [lab.create({}), lab.create({})];
  sought.run();
  assert.deepEqual(sought.seek(333), stepped.step(333));
  assert.deepEqual(sought.estimates(), stepped.estimates());
});

test("a frozen scenario gives the same run", () => {
  const end = lab.run({ seed: 5 });
  const frozen = lab.freeze({ seed: 5 }, end.iteration);
  assert.deepEqual([frozen.game.kind, frozen.network.kind, frozen.init.kind], ["cournot", "matrices", "explicit"]);
  assert.deepEqual(lab.run({ ...frozen, seed: 6 }), end);
});

test("links carry a view, and open from a whole URL", () => {
  const url = new URL(lab.encodeLink({ seed: 9 }, { note: "é\n" }), "https://example.org/lab/");
  assert.deepEqual([lab.decodeLink(url).seed, lab.decodeView(url.href)], [9, { note: "é\n" }]);
  assert.equal(lab.decodeView(lab.encodeLink({})), null);
});

test("a run that overflows is diverged, and can still be drawn", () => {
  const comparison = lab.compare({ algorithm: { alpha: 1e308 }, init: { high: 1e9 } });
  comparison.seek(10);
  assert.deepEqual([comparison.frame().runs[0].status, comparison.frame().runs[0].distance], ["diverged", Infinity]);
  assert.ok(comparison.errorChart().yAxis[0].max < Infinity && comparison.actionChart().series.length > 0);
});

test("log axes never get a zero", () => {
  const { series, yAxis } = lab.compare({}).errorChart({ measure: "stateDifference" });
  assert.deepEqual(series[0].data, [[0, null]]);
  assert.ok(yAxis[0].min > 0 && yAxis[0].max > yAxis[0].min);
});

test("a file's names match however their accents and widths are written, even under a million accents", () => {
  const { names, network } = lab.importFile("from,to\nJose\u0301,Ｚｏë\nZoe\u0308,José");
  assert.deepEqual([names, network.graphs[0].length], [["José", "Ｚｏë"], 2]);
  assert.throws(() => lab.importFile(`from,to\na${"\u0301\u0323".repeat(5e5)},b`), /the limit for a row/);
});

test("loading leaves no trace in the global object", () => {
  for (const name of ["Go", "call", "path", "fs"]) assert.equal(globalThis[name], undefined, name);
});
