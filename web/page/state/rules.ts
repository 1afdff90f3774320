// Lists of the user's rules. A rule is its text and its title; its numbers come and go.
import type { Algorithm, Method } from "../../api/index.ts";

export function sameRule(a: Partial<Algorithm>, b: Partial<Algorithm>): boolean {
  return a.rule === b.rule && (a.title ?? "") === (b.title ?? "");
}

/** Those that carry a rule, each once. A link's lists may hold anything. */
export function rulesAmong(methods: (Algorithm | Method | undefined)[]): Algorithm[] {
  const rules = methods.filter(
    (method): method is Algorithm =>
      typeof method === "object" && method?.name === "rule" && typeof method.rule === "string",
  );
  return rules.filter((rule, i) => rules.findIndex((other) => sameRule(rule, other)) === i);
}

export function without(rules: Algorithm[], others: Partial<Algorithm>[]): Algorithm[] {
  return rules.filter((rule) => !others.some((other) => sameRule(rule, other)));
}

/** The title, with a number after it if it is taken. */
export function freshTitle(title: string, taken: (string | undefined)[]): string {
  let fresh = title;
  for (let number = 2; taken.includes(fresh); number++) fresh = `${title} ${number}`;
  return fresh;
}

/** A menu's entries for rules, in an order that a choice does not change, by keys that no method of the library has. */
export function ruleChoices(rules: Algorithm[]): { titles: Record<string, string>; byKey: Map<string, Algorithm> } {
  const ordered = rules.toSorted((a, b) => `${a.title}\n${a.rule}`.localeCompare(`${b.title}\n${b.rule}`));
  const byKey = new Map(ordered.map((rule, i) => [i === 0 ? "rule" : `rule ${i + 1}`, rule]));
  const titles: Record<string, string> = {};
  for (const [key, { title }] of byKey)
    titles[key] = freshTitle(String(title ?? "").trim() || "Your method", Object.values(titles));
  return { titles, byKey };
}
