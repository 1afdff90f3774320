// Words for what experiments found, which must say no more than the runs bear out.
import type { LeagueEntry, LeagueResult, RangeEnd, Standing, Summary } from "../../api/index.ts";
import { count, figure, listed, percent, whole, withError } from "../text/format.ts";

/** As in the core, which marks `few` only where runs arrive. */
const fewestRuns = 5;

/** Puts a statistic of too few runs in brackets. */
export function hedged({ few }: Summary, statistic: string): string {
  return few && statistic !== "–" ? `(${statistic})` : statistic;
}

export function fewNote(summaries: Summary[]): string {
  return summaries.some(({ few }) => few) ? "A figure in brackets rests on too few runs to trust. " : "";
}

export function standingWords({ mean, interval }: Standing, floored: boolean): string {
  const scale = floored ? 100 : 1;
  const words = withError(scale * mean, interval ? (scale * (interval[1] - interval[0])) / 2 : 0);
  return floored ? `${words}% off` : words;
}

export function sweepCaption(summaries: Summary[]): string {
  const runsOf = ({ settled, converged, early }: Summary) => settled || converged - early;
  const breaks = ({ trials, converged, early, settled }: Summary) => converged - early + settled < trials;
  const scant = (one: Summary) => one.trials > 0 && (runsOf(one) < fewestRuns || 2 * runsOf(one) < one.trials);
  return [
    summaries.some(breaks) &&
      "A ring at the top marks the first value at which a method breaks: not every run arrives or settles.",
    summaries.some((one) => !breaks(one) && scant(one)) && "A faint line rests on too few runs.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** A cell of the sweep of a channel. */
export function sweepWords(summary: Summary): string {
  const { trials, converged, early, settled, diverged, meanIterations, meanFloor } = summary;
  const short = trials - (converged - early) - settled;
  if (trials === 0) return "…";
  if (diverged > 0) return `${diverged} of ${trials} diverge`;
  if (short > 0) return `${short} of ${trials} unfinished`;
  if (meanFloor === null) return hedged(summary, whole(meanIterations ?? 0));
  return `${settled < trials ? `${settled} of ${trials} settle ` : ""}${percent(meanFloor)} off`;
}

/** "γ is at the top of its range", for each. */
export function rangeEndWords(ends: RangeEnd[] | undefined, symbolOf: (name: string) => string): string {
  const words = ({ name, end, by }: RangeEnd) =>
    `${symbolOf(name)} is at the ${end === "low" ? "bottom" : "top"} of its range${by ? `, which ${symbolOf(by)} sets` : ""}`;
  return listed((ends ?? []).map(words), Number.POSITIVE_INFINITY);
}

const trialsOf = ({ entries }: LeagueResult) => Math.max(...entries.map(({ trials }) => trials));

export function curvesCaption(result: LeagueResult): string {
  if (trialsOf(result) < fewestRuns) return "The curves are faint, since they rest on too few runs.";
  const fails = result.entries.some(({ failure, curve }) => failure && curve.length > 0);
  return `A band holds the middle 80% of a method’s runs.${fails ? " A faint curve fails." : ""}`;
}

/** What the standings rest on, and those of their marks that occur. */
export function standingsCaption(result: LeagueResult, standings: Standing[]): string {
  const { entries, provisional, stop } = result;
  const some = (holds: (entry: LeagueEntry) => unknown) => entries.some(holds);
  const seeds = count(trialsOf(result), "fresh seed");
  const few = trialsOf(result) < fewestRuns ? " That is too few to trust." : "";
  return [
    provisional
      ? "Provisional: the tuning is not finished, and these are its own seeds."
      : `On ${seeds}, to within ${figure(stop.tolerance)}.${few}`,
    some(({ floored }) => floored) && "A floor is the mean error in the second half of a run.",
    standings.some(({ interval }) => interval) && "± is the 95% interval.",
    standings.some(({ tied }) => tied) && "= is a tie.",
    some(({ unmet }) => unmet.length) && "* is outside its assumptions.",
    some(({ global }) => global) && "† uses global knowledge.",
    some(({ rangeEnds }) => rangeEnds) && "(min) and (max) mark the ends of a range.",
  ]
    .filter(Boolean)
    .join(" ");
}
