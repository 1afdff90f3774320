import type { Analysis, Pair } from "./analysis.ts";
import { type BackgroundOptions, inBackground } from "./background.ts";
import type { ChartOption, ChartStyle } from "./chart.ts";
import type { Engine } from "./engine.ts";
import { handle } from "./handle.ts";
import { toJSON } from "./json.ts";
import { splitOptions } from "./options.ts";
import type { Pool } from "./pool.ts";
import type { Scenario } from "./scenario.ts";

export interface ProofFrame {
  iteration: number;
  /** Vₖ: the disagreement, the distance of the weighted mean from x*, and the last change. */
  errors: number[];
  /** Mₖ₋₁ Vₖ₋₁ */
  bounds: number[];
  /** The steps so far at which an error passed its bound by more than rounding. */
  violations: number;
  pi: number[];
}

/** A run followed through Vₖ₊₁ ≤ Mₖ Vₖ. */
export interface Proof {
  /** Moves towards an iteration, giving up after `milliseconds`, and returns the one reached. */
  seek(iteration: number, milliseconds?: number): number;
  frame(): ProofFrame;
  chart(style?: ChartStyle): ChartOption;
  dispose(): void;
}

export interface Theory {
  /** `graphs` is how many of a random sequence to examine: 256, and fewer beyond 50 agents. */
  analyze(scenario: Scenario, options?: { graphs?: number }): Analysis;
  /** `analyze` on a worker, for large scenarios. */
  analyzeInBackground(scenario: Scenario, options?: { graphs?: number } & BackgroundOptions): Promise<Analysis>;
  /** Points (α, β) round the region where dne-hb is really stable, clockwise and ending at β = 0, measured on a worker. */
  stabilityBoundary(scenario: Scenario, options?: BackgroundOptions): Promise<Pair[]>;
  /** Throws, with the reason, where the inequality does not apply. */
  proof(scenario: Scenario): Proof;
}

export function theory(engine: Engine, pool: Pool): Theory {
  return {
    analyze: (scenario, options = {}) =>
      engine.call("analyze", toJSON("scenario", scenario), toJSON("options", options)),
    async analyzeInBackground(scenario, options = {}) {
      const [control, rest] = splitOptions(options);
      return inBackground(pool, control, "analyze", toJSON("scenario", scenario), toJSON("options", rest));
    },
    stabilityBoundary: async (scenario, options = {}) =>
      inBackground(pool, options, "boundary", toJSON("scenario", scenario)),
    proof(scenario) {
      const held = handle(engine, "proof", engine.call("proof", toJSON("scenario", scenario)));
      return {
        seek: (iteration, milliseconds) => held.ask("seek", { iteration, milliseconds }),
        frame: () => held.ask("frame"),
        chart: (style) => held.ask("chart", style),
        dispose: () => held.dispose(),
      };
    },
  };
}
