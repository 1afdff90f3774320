import assert from "node:assert/strict";
import { test } from "node:test";
import { ruleChoices, rulesAmong, without } from "./rules.ts";

const [mine, older] = ["z' = mix(z)", "z' = z"].map((rule) => ({ name: "rule", title: "Mine", rule, alpha: 1 }));

test("a rule counts once whatever its numbers are, and what is no rule is passed over", () => {
  const methods = [mine, "dne", { name: "dne" }, { ...mine, alpha: 2 }, older, { name: "rule", rule: 7 }, null];
  assert.deepEqual(rulesAmong(methods), [mine, older]);
});

test("another text under the same title is another rule", () => {
  assert.deepEqual(without([mine, older], [{ ...mine, alpha: 2 }]), [older]);
});

test("a menu tells rules of one title apart", () => {
  const { titles, byKey } = ruleChoices([mine, older, { name: "rule", rule: "z' = 0" }]);
  assert.deepEqual(Object.values(titles), ["Mine", "Mine 2", "Your method"]);
  assert.deepEqual([...ruleChoices([older, mine]).byKey], [...byKey].slice(0, 2));
});
