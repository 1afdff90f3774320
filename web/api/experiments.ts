import type { ChartOption, ChartStyle } from "./chart.ts";
import type { Engine } from "./engine.ts";
import { LabError } from "./error.ts";
import { toJSON } from "./json.ts";
import type { LeagueRequest, LeagueResult, RobustnessRequest, RobustnessResult } from "./league.ts";
import { splitOptions } from "./options.ts";
import type { Pool } from "./pool.ts";
import type {
  CurvesRequest,
  CurvesResult,
  Drawable,
  MapRequest,
  MapResult,
  TrialsRequest,
  TrialsResult,
  TuneOptions,
  TuneResult,
} from "./results.ts";
import type { Scenario } from "./scenario.ts";
import { conduct, type WorkOptions } from "./study.ts";

/** Work that is spread over a pool of workers. If one dies, the error's `partial` holds what was finished. */
export interface Experiments {
  /** Runs methods on many seeds. */
  experiment(request: TrialsRequest, options?: WorkOptions<TrialsResult>): Promise<TrialsResult>;
  /** The paper's evaluation, with its figures beside ours. It has 1000 trials. */
  paperTable(request?: { trials?: number }, options?: WorkOptions<TrialsResult>): Promise<TrialsResult>;
  /** An error under several algorithms, on one instance. */
  curves(request: CurvesRequest, options?: WorkOptions<CurvesResult>): Promise<CurvesResult>;
  /** The scenario's method over a grid of α and one other parameter, coarse to fine. */
  stabilityMap(request: MapRequest, options?: WorkOptions<MapResult>): Promise<MapResult>;
  /** The α, β and other parameters that reach the equilibrium soonest. */
  tune(scenario: Scenario, options?: TuneOptions & WorkOptions<TuneResult>): Promise<TuneResult>;
  /** Every method, tuned with the same effort and then ranked on fresh seeds. */
  league(request?: LeagueRequest, options?: WorkOptions<LeagueResult>): Promise<LeagueResult>;
  /** Methods as they are set, while one setting of the channel grows. */
  robustness(request: RobustnessRequest, options?: WorkOptions<RobustnessResult>): Promise<RobustnessResult>;
  /** The chart of a result, whole or partial. */
  draw<Name extends keyof Drawable>(name: Name, result: Drawable[Name], style?: ChartStyle): ChartOption;
}

/** No chart reads the single trials, which can be a million. */
function withoutTrials(result: TrialsResult): unknown {
  if (!Array.isArray(result?.results)) return result;
  return {
    ...result,
    seeds: [],
    results: result.results.map((summary) => ({ ...summary, statuses: [], iterations: [], stoppedEarly: [] })),
  };
}

const forDrawing: { [Name in keyof Drawable]: (result: Drawable[Name]) => unknown } = {
  histogram: withoutTrials,
  networks: withoutTrials,
  curves: (result) => result,
  stabilityMap: (result) => result,
  whatIf: (result) => result,
  league: (result) => result,
  robustness: (result) => result,
  ranges(result) {
    const { parameters, publishedRange, certifiedRange } = result?.analysis ?? {};
    return { parameters, publishedRange, certifiedRange, boundary: result?.boundary ?? [] };
  },
};

export function experiments(engine: Engine, pool: Pool): Experiments {
  const study = async <Result>(name: string, request: unknown, options: WorkOptions<Result> = {}) =>
    conduct(engine, pool, name, [toJSON("request", request)], options);
  return {
    experiment: (request, options) => study("experiment", request, options),
    paperTable: (request = {}, options = {}) => study("paperTable", request, options),
    curves: (request, options) => study("curves", request, options),
    stabilityMap: (request, options) => study("stabilityMap", request, options),
    league: (request = {}, options = {}) => study("league", request, options),
    robustness: (request, options) => study("robustness", request, options),
    async tune(scenario, options = {}) {
      const [control, search] = splitOptions(options);
      return conduct(engine, pool, "tune", [toJSON("scenario", scenario), toJSON("options", search)], control);
    },
    draw(name, result, style = {}) {
      if (typeof name !== "string" || !Object.hasOwn(forDrawing, name)) {
        throw new LabError("name", `there is no such chart; the charts are ${Object.keys(forDrawing).join(", ")}`);
      }
      return engine.call(`draw.${name}`, toJSON("result", forDrawing[name](result)), toJSON("style", style));
    },
  };
}
