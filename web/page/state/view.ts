import { signal } from "@preact/signals";
import type { Algorithm, Measure } from "../../api/index.ts";

export const measures: Record<Measure, string> = {
  distance: "Distance to equilibrium",
  consensusError: "Consensus error",
  residual: "Gradient residual",
  stateDifference: "Change in the guesses",
};

export const tabs = { live: "Live", experiments: "Experiments", theory: "Theory" };
export type Tab = keyof typeof tabs;

export const experiments = {
  paper: "The paper’s table",
  trials: "Trials",
  momentum: "Momentum",
  stability: "Stability map",
  tune: "Tune",
  networks: "Networks",
};
export type Experiment = keyof typeof experiments;

/** How the page shows a run. Links carry what differs from the usual, so these names are a format. */
export interface View {
  tab: Tab;
  measure: Measure;
  experiment: Experiment | null;
  /** An experiment's settings; null leaves one to the experiment. The core validates them. */
  trials: number | null;
  algorithms: Algorithm[] | null;
  betas: number[] | null;
}

const usual: View = { tab: "live", measure: "distance", experiment: null, trials: null, algorithms: null, betas: null };

const among = (table: object) => (value: unknown) => typeof value === "string" && Object.hasOwn(table, value);

const allowed: Record<keyof View, (value: unknown) => boolean> = {
  tab: among(tabs),
  measure: among(measures),
  experiment: among(experiments),
  trials: (value) => typeof value !== "object",
  algorithms: (value) => Array.isArray(value) && value.every((entry) => entry instanceof Object),
  betas: Array.isArray,
};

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
