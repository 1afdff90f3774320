import assert from "node:assert/strict";
import { test } from "node:test";
import { rangeEndWords, standingsCaption, standingWords, sweepWords } from "./statistics.ts";

test("a standing has one precision, as a count and as a floor", () => {
  assert.equal(standingWords({ mean: 117_696, interval: [114_596, 120_796] }, false), "118,000 ± 3,000");
  assert.equal(standingWords({ mean: 0.003_04, interval: [0.003, 0.003_08] }, true), "0.304 ± 0.004% off");
  assert.equal(standingWords({ mean: 115, interval: null }, false), "115");
});

test("a cell of the sweep says how many runs it stands for", () => {
  const all = { trials: 8, converged: 8, early: 0, settled: 0, diverged: 0, meanIterations: 730.2, meanFloor: null };
  for (const [change, wanted] of [
    [{}, "730"],
    [{ trials: 2, converged: 2, few: true }, "(730)"],
    [{ early: 5 }, "5 of 8 unfinished"],
    [{ converged: 7, settled: 1, meanFloor: 0.01 }, "1 of 8 settle 1% off"],
    [{ converged: 0, settled: 8, meanFloor: 0.01 }, "1% off"],
  ])
    assert.equal(sweepWords({ ...all, ...change }), wanted);
});

test("the ends of ranges are worded, with what sets them", () => {
  const ends = [
    { name: "a", end: "low" },
    { name: "b", end: "high", by: "c" },
  ];
  assert.equal(
    rangeEndWords(ends, (name) => name.toUpperCase()),
    "A is at the bottom of its range and B is at the top of its range, which C sets",
  );
  assert.equal(rangeEndWords(undefined, String), "");
});

test("the standings' caption explains only the marks that occur", () => {
  const captionOf = (entry, standing) =>
    standingsCaption({ entries: [{ trials: 30, unmet: [], ...entry }], stop: { tolerance: 0.01 } }, [standing]);
  assert.equal(captionOf({}, {}), "On 30 fresh seeds, to within 0.01.");
  assert.match(captionOf({ trials: 3, few: true, rangeEnds: [{}] }, { tied: true }), /too few.*a tie.*\(max\)/);
});
