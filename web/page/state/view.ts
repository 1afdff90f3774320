import { signal } from "@preact/signals";
import type { Measure } from "../../api/index.ts";

export const measures: Record<Measure, string> = {
  distance: "Distance to equilibrium",
  consensusError: "Consensus error",
  residual: "Gradient residual",
  stateDifference: "Change in the guesses",
};

/** How the page shows a run. Links carry what differs from the usual, so these names are a format. */
export interface View {
  measure: Measure;
}

const usual: View = { measure: "distance" };

const among = (table: object) => (value: unknown) => typeof value === "string" && Object.hasOwn(table, value);

const allowed: Record<keyof View, (value: unknown) => boolean> = { measure: among(measures) };

export const view = signal(usual);

export function show(change: Partial<View>): void {
  view.value = { ...view.value, ...change };
}

export function viewForLink(): Partial<View> | undefined {
  const unusual = Object.entries(view.value).filter(([name, value]) => value !== usual[name as keyof View]);
  return unusual.length > 0 ? Object.fromEntries(unusual) : undefined;
}

/** A link's view may be any JSON. What this page does not know is passed over. */
export function viewFromLink(carried: unknown): View {
  const known = Object.entries(carried ?? {}).filter(
    ([name, value]) => Object.hasOwn(allowed, name) && allowed[name as keyof View](value),
  );
  return { ...usual, ...Object.fromEntries(known) };
}
