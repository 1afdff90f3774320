import assert from "node:assert/strict";
import { test } from "node:test";
import { viewFromLink } from "./linkedView.ts";
import { usual } from "./view.ts";

const many = (count, value) => Array(count).fill(value);

for (const [what, carried] of Object.entries({
  "20,000 algorithms": { algorithms: many(20_000, {}) },
  "a step size of a million entries": { algorithms: [{ alpha: many(1e6, 1) }] },
  "a long title": { rivals: [{ title: "x".repeat(1000) }] },
  "many parameters": { rivals: [{ parameters: Object.fromEntries(many(200, 1).entries()) }] },
  "deep lists": { values: [[[[[[1]]]]]] },
  "long text": { trials: "9".repeat(1000), constant: "c".repeat(1000) },
})) {
  test(`a view with ${what} is refused by name`, () => {
    const { view, refusal } = viewFromLink({ ...carried, tab: "theory" });
    assert.deepEqual(view, { ...usual, tab: "theory" });
    assert.ok(Object.keys(carried).every((name) => refusal.includes(name)));
  });
}

test("the largest view that the core takes is kept, and what is unknown is passed over", () => {
  const algorithms = many(32, {
    name: "rule",
    rule: "x".repeat(10_000),
    alpha: many(1000, 1),
    parameters: { c: many(1000, 1) },
  });
  assert.deepEqual(viewFromLink({ algorithms, rivals: [{ alpha: { toString: 1 } }], tab: "later", more: 1 }), {
    view: { ...usual, algorithms, rivals: [{ alpha: "?" }] },
    rules: [],
    refusal: undefined,
  });
});

test("of a link's kept rules, only what is a rule is taken", () => {
  const rule = { name: "rule", rule: "z' = z", alpha: 1 };
  const { view, rules } = viewFromLink({ rules: [rule, null, "dne", { name: "rule", rule: 7 }, rule] });
  assert.deepEqual([view, rules], [usual, [rule]]);
});
