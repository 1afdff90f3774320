// No click loses a rule of the user's: one that goes out of use, in whatever way, is set aside.
import { batch, computed, effect } from "@preact/signals";
import type { Algorithm } from "../../api/index.ts";
import { record } from "./address.ts";
import { draft, edit, problem } from "./draft.ts";
import { report } from "./notice.ts";
import { rulesAmong, without } from "./rules.ts";
import { description } from "./run.ts";
import { setAside, view } from "./view.ts";

/** The lab's own, as of a lesson, which need no keeping. */
export const suppliedRules: Partial<Algorithm>[] = [];

const listed = () => [...(view.value.rivals ?? []), ...(view.value.algorithms ?? [])];

/** Every rule that there is to choose. */
export const ownRules = computed(() => rulesAmong([draft.value?.algorithm, ...listed(), ...setAside.value]));

/** Those that were in use a moment ago. */
let known: Algorithm[] = [];

effect(() => {
  const inUse = rulesAmong([draft.value?.algorithm, ...listed()]);
  const left = without([...known, ...setAside.peek()], inUse);
  // A draft that is refused does not reach the link by itself.
  const refused = problem.value
    ? without(inUse, rulesAmong([description.peek()?.scenario.algorithm, ...listed()]))
    : [];
  setAside.value = without(rulesAmong([...refused, ...left]), suppliedRules);
  known = inUse;
});

function drop(rule: Algorithm): void {
  known = without(known, [rule]);
  setAside.value = without(setAside.peek(), [rule]);
}

/** An edit of the scenario's rule or its title, which takes the old one's place. */
export function rewrite(gesture: string, change: (algorithm: Algorithm) => Algorithm): void {
  batch(() =>
    edit(gesture, (scenario) => {
      drop(scenario.algorithm);
      return { ...scenario, algorithm: change(scenario.algorithm) };
    }),
  );
}

/** Back undoes this. */
export function forget(rule: Algorithm): void {
  drop(rule);
  record("change").catch(report);
}
