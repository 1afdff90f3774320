// Words and marks around the live charts, computed from the run on screen.
import type { Description, Frame, RunEvent } from "../../api/index.ts";

/** Whether the i-th method's β makes a difference, from the start or by an event. */
export function hasMomentum({ algorithms, methods, scenario }: Description, i: number): boolean {
  const betas = [algorithms[i]?.beta, ...(scenario.events ?? []).map((event) => event.kind === "retune" && event.beta)];
  return methods[i]?.usesBeta === true && betas.flat().some((beta) => Number(beta) > 0);
}

function momentumClause(description: Description): string {
  const { methods, scenario } = description;
  // A typed rule may roll on without β, and an event makes any claim hold for a part of the curves only.
  const retuned = scenario.events?.some((event) => event.kind === "retune" && event.beta !== undefined);
  if (retuned || methods.some(({ name }) => name === "rule")) return "";
  const [only, ...others] = methods.filter((_, i) => hasMomentum(description, i));
  if (!only) return methods.some(({ usesBeta }) => usesBeta) ? "; β is 0" : "";
  const unique = others.length === 0 && methods.filter(({ title }) => title === only.title).length === 1;
  return unique ? `; only ${only.title} has momentum β` : "";
}

/** `usualRivals` says that the user chose none, so that all follow the scenario's α. */
export function errorCaption(
  description: Description,
  usualRivals: boolean,
  titleOf: (name: string) => string,
): string {
  const [lead, ...rivals] = description.methods;
  const notes = Object.entries(description.absent).map(
    ([name, reason]) =>
      `${titleOf(name)} is left out: ${reason?.replace(/^"perron" (needs every graph) to be (strongly connected).*/, "it $1 $2")}.`,
  );
  if (usualRivals && lead?.dividesStep)
    notes.push(`${lead.title} divides its step by about 1/m, so the others get m times its α.`);
  else if (usualRivals && rivals.some(({ dividesStep }) => dividesStep))
    notes.push("Perron, given α/m, lies on DNE when the weights are balanced.");
  return [...(rivals.length > 0 ? [`Same game and graphs${momentumClause(description)}.`] : []), ...notes].join(" ");
}

/** The verdict and the panels are of the scenario's own method, so k is its. Its rivals may have gone further. */
export function clockOf({ iteration, runs }: Frame): { own: number; rivals?: number } {
  const own = runs[0]?.iteration ?? iteration;
  return own < iteration ? { own, rivals: iteration } : { own };
}

/** An event's bar, in shares of the timeline. One with no end grows with the clock, and one beyond the timeline has none. */
export function barOf(
  { at, until }: RunEvent,
  clock: number,
  length: number,
): { start: number; width: number } | undefined {
  if (at > length) return undefined;
  const end = Math.min(length, until ?? Math.max(at, clock));
  return { start: at / Math.max(1, length), width: (end - at) / Math.max(1, length) };
}
