import { type BackgroundOptions, inBackground } from "./background.ts";
import { toJSON } from "./json.ts";
import { splitOptions } from "./options.ts";
import type { Pool } from "./pool.ts";
import type { FullScenario, Range, Scenario } from "./scenario.ts";
import type { Status } from "./simulation.ts";

/** What `fit` chooses. "method" takes in the parameters that a rule declares. */
export type Setting = "method" | "alpha" | "beta" | "multiplierStep" | "clipGuesses" | "init" | "stop";

export interface FitResult {
  /** Unchanged where nothing was found. */
  scenario: FullScenario;
  /** Sentences on what was chosen, and why. */
  notes: string[];
  /** The scenario has been run, and has reached an equilibrium. */
  converges: boolean;
}

export interface WhatIfRequest {
  scenario: Scenario;
  /** A number of the game's `let`. */
  constant: string;
  range: Range;
  /** 21, or fewer where a count of players has fewer whole values. */
  points?: number;
  /** Fits the settings to each value. That is always done for a count. */
  fit?: boolean;
}

export interface Named {
  name: string;
  value: number;
}

export interface WhatIfResult {
  constant: string;
  fitted: boolean;
  /** Every player has a payoff, not a cost. */
  payoffs: boolean;
  cases: {
    value: number;
    /** If not empty, why there is no equilibrium to show. */
    problem: string;
    /** How many were found. The lists are of the one nearest to where the run ended. */
    equilibria: number;
    actions: Named[];
    /** Each player's payoff or cost, as it was typed. */
    outcomes: Named[];
    multipliers: Named[];
    status: Status;
    early: boolean;
    iterations: number;
  }[];
}

/** Each takes one worker. */
export interface Fitting {
  /** The same game and network, with settings that suit them. Those in `keep` stay as they are. */
  fit(scenario: Scenario, options?: { keep?: Setting[] } & BackgroundOptions): Promise<FitResult>;
  /** The equilibrium, the payoffs and the iterations needed, along one constant of a formula game. */
  whatIf(request: WhatIfRequest, options?: BackgroundOptions): Promise<WhatIfResult>;
}

export function fitting(pool: Pool): Fitting {
  return {
    async fit(scenario, options = {}) {
      const [control, rest] = splitOptions(options);
      return inBackground(pool, control, "fit", toJSON("scenario", scenario), toJSON("options", rest));
    },
    whatIf: async (request, options = {}) => inBackground(pool, options, "whatIf", toJSON("request", request)),
  };
}
