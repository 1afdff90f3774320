import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../shared.js";

const lab = await load();
const algorithms = [
  { name: "dne", alpha: 0.02 },
  { name: "dne-hb", alpha: 0.02, beta: 0.9 },
];

test("results do not depend on the number of workers, and trial t has seed + t", async () => {
  const request = { scenario: { seed: 50 }, algorithms, trials: 40 };
  const [one, three] = [await lab.experiment(request, { workers: 1 }), await lab.experiment(request, { workers: 3 })];
  assert.deepEqual(three.results, one.results);
  assert.equal(one.results[0].iterations[7], lab.run({ seed: 57, algorithm: algorithms[0] }).iteration);
  assert.deepEqual([one.results[1].diverged, one.results[1].meanIterations], [40, null]);
});

test("experiments can run at the same time", async () => {
  const requests = [1, 2].map((seed) => ({ scenario: { seed, game: { firms: 5 + seed } }, trials: 16 }));
  const together = await Promise.all(requests.map((request) => lab.experiment(request)));
  for (const [i, request] of requests.entries())
    assert.deepEqual(together[i].results, (await lab.experiment(request)).results);
});

test("cancelling rejects, reports what was finished, and leaves the lab working", async () => {
  const controller = new AbortController();
  let last;
  const onProgress = (progress) => {
    last = progress;
    controller.abort();
  };
  await assert.rejects(lab.experiment({ trials: 100_000 }, { signal: controller.signal, onProgress }), {
    name: "AbortError",
  });
  assert.ok(last.done > 0 && last.done < last.total);
  assert.equal(last.partial.results[0].trials, last.done);
  await assert.rejects(lab.experiment({ trials: 1 }, { signal: controller.signal }), { name: "AbortError" });
  assert.equal((await lab.experiment({ trials: 3 })).results[0].converged, 3);
});

test("a worker that dies gives a message, and the finished trials", async () => {
  const fresh = await load();
  const workers = [];
  process.on("worker", (worker) => workers.push(worker));
  const failure = await fresh
    .experiment({ trials: 100_000 }, { workers: 2, onProgress: () => workers[0].terminate() })
    .catch((cause) => cause);
  assert.match(failure.message, /a worker died/);
  assert.ok(failure.partial.results[0].converged > 0);
  assert.equal((await fresh.experiment({ trials: 3 })).results[0].converged, 3);
});

test("tune gives parameters that it has checked", async () => {
  const { alpha, beta, check } = await lab.tune({}, { checkTrials: 20, workers: 2 });
  assert.equal(check.results[0].converged, 20);
  assert.equal(check.results[0].iterations[0], lab.run({ seed: check.seeds[0], algorithm: { alpha, beta } }).iteration);
});
