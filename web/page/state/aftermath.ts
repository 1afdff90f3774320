// What a click did beyond what it named, to be said and to be taken back.
import { signal } from "@preact/signals";
import type { FullScenario } from "../../api/index.ts";
import { changesBeyond } from "../text/changes.ts";
import { listed } from "../text/format.ts";
import { titleOf } from "./methods.ts";
import { sameRule } from "./rules.ts";
import { setAside, type View, view } from "./view.ts";

/** The fields and parts of a scenario that a click says it will change. */
export type Named = string[] | "everything";

/** It holds for as long as `after` is the draft. */
export const aftermath = signal<{ words: string; before: FullScenario; view: View; after: FullScenario } | null>(null);

/** Says where the rule of a scenario that was left has gone; empty if it had none, or that still runs. */
export function whereRuleWent({ algorithm }: FullScenario): string {
  return setAside.peek().some((kept) => sameRule(kept, algorithm))
    ? `Your rule “${titleOf(algorithm)}” is kept in the menu of methods, and in the link.`
    : "";
}

export function tell(
  before: FullScenario | null | undefined,
  after: FullScenario | null,
  named: Named,
  preface = "",
): void {
  if (!before || !after) return;
  const changes = named === "everything" ? [] : changesBeyond(named, before, after, titleOf);
  const also = changes.length > 0 ? `That also changed ${listed(changes, 8)}.` : "";
  const words = [preface, also, whereRuleWent(before)].filter(Boolean).join(" ");
  aftermath.value = words ? { words, before, view: view.peek(), after } : null;
}
