import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTask } from "node:timers/promises";
import { lab, pageWith } from "./page.js";

const open = await pageWith("state/history.ts", "state/fit.ts", "state/job.ts", "experiments/jobs.ts");

const game = { firms: 2, markets: 1, decisions: 2 };
const reseed = (page, seed) => page.edit("", (scenario) => ({ ...scenario, seed }));

test("a fast Back leaves every step as it was, at whatever point it overtakes the last", async (t) => {
  for (let gap = 0; gap < 12; gap++) {
    const page = await open(t, { game }, { iteration: 3 });
    for (const seed of [2, 3, 4, 5]) {
      reseed(page, seed);
      assert.equal((await page.linked()).seed, seed);
    }
    for (let step = 0; step < 3; step++) {
      await page.history.back();
      for (let task = 0; task < gap; task++) await nextTask();
    }
    await page.settled();
    const seeds = page.entries.map((link) => lab.decodeLink(link).seed);
    assert.deepEqual({ gap, shown: page.draft.value.seed, seeds }, { gap, shown: 2, seeds: [1, 2, 3, 4, 5] });
  }
});

test("the page goes on, and the address follows, when the history refuses every write", async (t) => {
  const page = await open(t, { seed: 2 });
  page.history.pushState = page.history.replaceState = () => {
    throw new DOMException("full", "QuotaExceededError");
  };
  page.visit({ tab: "theory" });
  assert.equal((await page.linkedView()).tab, "theory");
  assert.deepEqual([page.view.value.tab, page.notice.value, page.brokenLink.value], ["theory", null, null]);
});

for (const [what, act, isDone] of [
  ["an edit", (page) => reseed(page, 2), (page) => lab.decodeLink(page.entries.at(-1)).seed === 2],
  ["a change of view", (page) => page.show({ agent: 3 }), (page) => lab.decodeView(page.entries[0]).agent === 3],
  ["a seek", (page) => page.seek(page.theEnd), (page) => page.run.value.frame.finished],
  ["play", (page) => page.play(), (page) => page.run.value.frame.finished && !page.playing.value],
  ["a job", (page) => page.findSettings(), (page) => page.fitted.value !== null],
]) {
  test(`${what} unsettles the page at once, and until it is done`, async (t) => {
    const page = await open(t, { game, stop: { maxIterations: 3 } });
    act(page);
    assert.equal(page.isSettled(), false);
    await page.settled();
    assert.equal(isDone(page), true);
  });
}

test("the page is not settled while an address waits its turn", async (t) => {
  const page = await open(t, {});
  for (let write = 1; write <= 60; write++) page.writeAddress(`#${write}`, false);
  await page.settled();
  assert.deepEqual(page.entries, ["#60"]);
});

test("Cancel holds in the pause before a job starts", async (t) => {
  const page = await open(t, { game });
  const job = new page.Job("analyzeInBackground");
  job.startSoon({ game });
  job.cancel();
  await page.settled();
  assert.deepEqual([job.state.value.phase, job.isFor({ game })], ["cancelled", true]);
});

test("starting an experiment, for the first time or again, cancels the one that runs", async (t) => {
  const { jobs, settled } = await open(t, { game });
  const phases = () => [jobs.trials, jobs.networks].map((job) => job.state.value.phase);
  const request = { scenario: { game }, trials: 1 };
  jobs.trials.start(request);
  jobs.networks.start(request);
  assert.deepEqual(phases(), ["cancelled", "running"]);
  jobs.trials.start();
  assert.deepEqual(phases(), ["running", "cancelled"]);
  await settled();
  assert.deepEqual(phases(), ["done", "cancelled"]);
});
