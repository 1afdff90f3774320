// What the league and the sweep of a channel take and give.
import type { Effort } from "./chart.ts";
import type { Rival } from "./comparison.ts";
import type { RangeEnd } from "./method.ts";
import type { Algorithm, Channel, Range, Scenario, Stop } from "./scenario.ts";
import type { Summary } from "./summary.ts";

export interface LeagueRequest {
  scenario?: Scenario;
  /** Left out, the library and the scenario's own rule. */
  algorithms?: Rival[];
  /** Fresh seeds: 30. */
  trials?: number;
}

export interface Standing {
  /** From 1. Entries whose difference, seed by seed, is not significant at 95% share one. */
  rank: number;
  tied: boolean;
  mean: number;
  interval: Range | null;
}

/** Its `algorithm` is tuned, and can be run as it is. */
export interface LeagueEntry extends Summary {
  title: string;
  /** The settings that its tuning ran: the same number for all. */
  tried: number;
  /** Left out where no tuned value lies at an end of its range. */
  rangeEnds?: RangeEnd[];
  /** Why not every run arrived or settled; otherwise empty. */
  failure: string;
  /** It uses knowledge that no agent could have. */
  global: boolean;
  /** Its assumptions that fail here, in words. */
  unmet: string[];
  /** None for one that failed. For one that is `floored`, all three are of its mean `off` over the second half of a run. */
  standings: Partial<Record<Effort, Standing>>;
  floored: boolean;
  /** What an iteration costs, with best responses among the gradients. */
  sentEach: number;
  gradientsEach: number;
  /** The median distance, and the band of the middle 80% of runs. */
  curve: { iteration: number; low: number; median: number; high: number }[];
}

export interface LeagueResult {
  /** Best first, by iterations. */
  entries: LeagueEntry[];
  /** The figures are those of the tuning so far, on its few seeds. */
  provisional: boolean;
  seeds: number[];
  stop: Stop;
}

export interface RobustnessRequest {
  scenario?: Scenario;
  algorithms?: Partial<Algorithm>[];
  setting: keyof Channel;
  /** By default, some that suit the setting. */
  values?: number[];
  /** For each value: 8. */
  trials?: number;
}

export interface RobustnessResult {
  setting: keyof Channel;
  values: number[];
  seeds: number[];
  /** That of the runs at each value. */
  stops: Stop[];
  /** A row for each algorithm, with a summary for each value. */
  results: Summary[][];
}
