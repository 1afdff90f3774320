// What experiments take and give.
import type { Analysis, Pair } from "./analysis.ts";
import type { WhatIfResult } from "./fitting.ts";
import type { LeagueResult, RobustnessResult } from "./league.ts";
import type { RangeEnd } from "./method.ts";
import type { Algorithm, Method, Range, Scenario, Stop } from "./scenario.ts";
import type { Measure, Status } from "./simulation.ts";
import type { Summary } from "./summary.ts";

export interface TrialsRequest {
  scenario?: Scenario;
  /** Left out, the scenario's own. A field left out of one has the format's default. */
  algorithms?: Partial<Algorithm>[];
  /** Stand in for the scenario's network, one after the other. */
  networks?: NonNullable<Scenario["network"]>[];
  /** Trial t has the seed scenario.seed + t. */
  trials: number;
}

export interface TrialsResult {
  seeds: number[];
  /** One for each algorithm; with `networks`, for each algorithm on each network in turn. */
  results: Summary[];
  /** One for each of the results. It stands apart because it alone differs from one time to the next. */
  secondsPerRun: number[];
}

export interface CurvesRequest {
  scenario?: Scenario;
  algorithms: Partial<Algorithm>[];
  measure?: Measure;
}

export interface CurvesResult {
  measure: Measure;
  curves: {
    algorithm: Algorithm;
    status: Status;
    iterations: number;
    early: boolean;
    /** Totals at the end. Best responses count as gradients. */
    numbersSent: number;
    gradients: number;
    points: { iteration: number; value: number }[];
  }[];
}

export interface MapRequest {
  scenario?: Scenario;
  /** Cells along each side: 32. */
  size?: number;
  /** By default, three or four decades that suit the game. */
  alpha?: Range;
  /** The other side: "beta", or one that the rule declares with a range. By default, the first that it reads. */
  parameter?: string;
  /** For each run: 20,000. */
  maxIterations?: number;
}

export interface MapResult {
  /** DNE and Perron have no second parameter, and are mapped as DNE-HB. */
  method: Method;
  alphaRange: Range;
  parameter: string;
  range: Range;
  /** The parameter goes in logarithms, as α does. */
  log: boolean;
  alphas: number[];
  /** The values of the parameter. */
  betas: number[];
  stop: Stop;
  /** [b][a] is for betas[b] and alphas[a]. A cell not yet run shows the coarser one that covers it. */
  statuses: Status[][];
  iterations: number[][];
  /** The cells that have "converged" only because the tolerance is loose. */
  early: boolean[][];
  /** Where noise or rounding leaves a floor: the mean `off` over the second half of each run, or 0. */
  lateErrors?: number[][];
  /** The side, in cells, of the finest picture that is whole: 1 at the end, 0 before the first. */
  coarseness: number;
}

export interface TuneOptions {
  /** Runs must still converge with α larger by this share, and with β this share of the way to 1: 0.15. */
  margin?: number;
  /** The fresh seeds on which the answer must converge every time: 200, or fewer for a large game. */
  checkTrials?: number;
}

export interface TuneResult {
  alpha: number;
  beta: number;
  /** Those that the rule declares with a range. */
  parameters?: Record<string, number>;
  /** Left out where no tuned value lies at an end of its range. */
  rangeEnds?: RangeEnd[];
  /** The answer, ready to run. Null until something has converged. */
  algorithm: Algorithm | null;
  method: Method;
  margin: number;
  tried: number;
  searchSeeds: number[];
  /** The answer, then the scenario's own algorithm, on fresh seeds. Null while the search goes on. */
  check: TrialsResult | null;
}

/** The result that each chart is drawn from. */
export interface Drawable {
  histogram: TrialsResult;
  networks: TrialsResult;
  curves: CurvesResult;
  stabilityMap: MapResult;
  league: LeagueResult;
  robustness: RobustnessResult & { floors?: boolean };
  whatIf: WhatIfResult & { part: "actions" | "outcomes" | "multipliers" | "iterations" };
  ranges: { analysis: Analysis; boundary: Pair[] | null };
}
