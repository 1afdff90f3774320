// A rule as it is typed. Only a text that the engine accepts goes into the scenario.
import { batch, effect, signal } from "@preact/signals";
import { LabError } from "../../api/error.ts";
import type { Algorithm, MethodDescription } from "../../api/index.ts";
import { query } from "../engine/client.ts";
import { draft } from "./draft.ts";
import { methodOf, remember, titleOf } from "./methods.ts";
import { ownRules, rewrite } from "./ownRules.ts";
import { freshTitle } from "./rules.ts";
import { setAside } from "./view.ts";

interface Typed {
  text: string;
  error?: LabError;
  /** The rule that runs meanwhile. */
  over: string;
}

const typed = signal<Typed | null>(null);

function ruleOf(algorithm: Algorithm): string {
  return algorithm.rule ?? methodOf(algorithm)?.rule ?? "";
}

const takenTitles = () => ownRules.peek().map(({ title }) => title);

// A text that cannot be read yet is the user's work too, when another method takes the place of its own.
effect(() => {
  const [algorithm, left] = [draft.value?.algorithm, typed.peek()];
  if (!algorithm || !left?.error || left.over === ruleOf(algorithm)) return;
  const [{ alpha, beta }, title] = [algorithm, freshTitle("Unfinished rule", takenTitles())];
  if (left.text.trim()) setAside.value = [...setAside.peek(), { name: "rule", title, rule: left.text, alpha, beta }];
  typed.value = null;
});

/** What the editor shows: a half-typed text, or else the rule. */
export function textOf(algorithm: Algorithm): Pick<Typed, "text" | "error"> {
  return typed.value?.over === ruleOf(algorithm) ? typed.value : { text: ruleOf(algorithm) };
}

/** Keeps what was set by slider, unless the text now gives that parameter another value. */
function withRule(before: Algorithm, method: MethodDescription, rule: string): Algorithm {
  const declared = (of: MethodDescription | undefined, name: string) =>
    of?.parameters.find((p) => p.name === name)?.value;
  const kept = Object.entries(before.parameters ?? {}).filter(
    ([name]) => declared(method, name) !== undefined && declared(method, name) === declared(methodOf(before), name),
  );
  const title = before.name === "rule" ? before.title : freshTitle(`${titleOf(before)}, edited`, takenTitles());
  return {
    name: "rule",
    title,
    rule,
    alpha: before.alpha,
    beta: before.beta,
    multiplierStep: before.multiplierStep,
    parameters: kept.length > 0 ? Object.fromEntries(kept) : undefined,
  };
}

export async function typeRule(running: Algorithm, text: string): Promise<void> {
  const mine: Typed = { text, over: ruleOf(running), error: textOf(running).error };
  typed.value = mine;
  try {
    const method = await query("method", { name: "rule", rule: text });
    if (typed.peek() !== mine) return;
    remember({ ...method, rule: text });
    batch(() => {
      typed.value = null;
      rewrite("rule", (algorithm) => withRule(algorithm, method, text));
    });
  } catch (error) {
    if (!(error instanceof LabError)) throw error;
    if (typed.peek() === mine) typed.value = { ...mine, error };
  }
}
