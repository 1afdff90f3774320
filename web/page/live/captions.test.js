import assert from "node:assert/strict";
import { test } from "node:test";
import { barOf, clockOf, errorCaption } from "./captions.ts";
import { outcome } from "./outcome.ts";

const library = {
  "dne-hb": { title: "DNE-HB", usesBeta: true, theorem: true },
  dne: { title: "DNE", theorem: true },
  relay: { title: "Relay" },
  rule: { title: "Mine" },
};

/** Each method is a name and its β. */
const described = (methods, scenario = {}) => ({
  algorithms: methods.map(([name, beta]) => ({ name, alpha: 0.01, beta })),
  methods: methods.map(([name]) => ({ name, ...library[name] })),
  scenario: { stop: { rule: "distance" }, ...scenario },
  names: { noun: "firm", agents: ["1", "2"] },
  absent: {},
  unmet: [[]],
  bounded: true,
});

const beside = (beta, rival = ["dne", 0.5]) => [["dne-hb", beta], rival];

for (const [when, description, wanted] of [
  ["one has momentum", described(beside(0.5)), "Same game and graphs; only DNE-HB has momentum β."],
  ["one agent has", described(beside([0, 0.2])), "Same game and graphs; only DNE-HB has momentum β."],
  ["β is 0", described(beside(0)), "Same game and graphs; β is 0."],
  ["it comes twice", described(beside(0.5, ["dne-hb", 0])), "Same game and graphs."],
  ["a rival is typed", described(beside(0.5, ["rule", 0])), "Same game and graphs."],
  ["an event sets β", described(beside(0), { events: [{ kind: "retune", beta: 0.5 }] }), "Same game and graphs."],
  ["there is no rival", described([["dne-hb", 0.5]]), ""],
]) {
  test(`the error's caption when ${when}`, () => assert.equal(errorCaption(description, false, String), wanted));
}

function detailOf(description, state) {
  const lead = { iteration: 9, off: 0.5, equilibria: [], ...state };
  return outcome({ description, frame: { runs: [lead] } }, lead, false).detail;
}

test("advice blames momentum only where there is some", () => {
  for (const [scenario, state] of [
    [{}, { status: "diverged" }],
    [{ channel: { delay: 5 } }, { status: "diverged" }],
    [{}, { status: "diverged", failure: "a logarithm of −1" }],
  ]) {
    assert.match(detailOf(described([["dne-hb", 0.5]], scenario), state), /β/);
    assert.doesNotMatch(detailOf(described([["dne-hb", 0]], scenario), state), /β/);
    assert.doesNotMatch(detailOf(described([["dne", 0.5]], scenario), state), /β/);
  }
});

test("a method that averages nothing is not said to", () => {
  assert.match(detailOf(described([["dne", 0]]), { status: "running" }), /average/);
  assert.doesNotMatch(detailOf(described([["relay", 0]]), { status: "running" }), /average/);
});

test("the clock is that of the verdict, and names the rivals when they go on", () => {
  assert.deepEqual(clockOf({ iteration: 2145, runs: [{ iteration: 1061 }] }), { own: 1061, rivals: 2145 });
  assert.deepEqual(clockOf({ iteration: 7, runs: [{ iteration: 7 }] }), { own: 7 });
});

test("an event's bar covers only what is set or has happened", () => {
  assert.deepEqual(barOf({ at: 300 }, 0, 100_000), { start: 0.003, width: 0 });
  assert.deepEqual(barOf({ at: 300 }, 500, 1000), { start: 0.3, width: 0.2 });
  assert.deepEqual(barOf({ at: 300, until: 5000 }, 0, 1000), { start: 0.3, width: 0.7 });
  assert.deepEqual(barOf({ at: 0 }, 0, 0), { start: 0, width: 0 });
  assert.equal(barOf({ at: 300 }, 230, 230), undefined);
});

test("a run is said to chatter only once it has reached the kink", () => {
  const ended = {
    status: "max-iterations",
    iteration: 9,
    chatters: true,
    equilibria: [[2]],
    off: 0.01,
    distance: 0.02,
  };
  const description = { ...described(beside(0.5)), connectivity: { window: 1 } };
  const headline = (lead) => outcome({ description, frame: { runs: [lead] } }, lead, false).headline;
  assert.equal(headline({ ...ended, stateDifference: 0.04 }), "Still chattering after 9 iterations");
  assert.equal(headline({ ...ended, stateDifference: 1e-5 }), "Stopped at the limit of 9 iterations");
});
