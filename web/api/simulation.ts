import type { Handle } from "./handle.ts";
import type { Edge } from "./scenario.ts";

export type Status = "running" | "converged" | "false-consensus" | "diverged" | "max-iterations";
export type Measure = "consensusError" | "distance" | "residual" | "stateDifference";

export interface State {
  iteration: number;
  status: Status;
  /** x: each agent's own block of its guess. */
  actions: number[];
  /** Null, as is `distance`, for a formula game whose equilibrium was not found. */
  equilibrium: number[] | null;
  /** The widest disagreement among the agents about any one decision. */
  consensusError: number;
  /** ‖x − x*‖₂ */
  distance: number | null;
  /** ‖x − clip(x − F(x))‖∞ */
  residual: number;
  /** ‖zᵏ − zᵏ⁻¹‖, Frobenius */
  stateDifference: number;
  /** Names the player and the term, when a run has "diverged" by leaving a formula's domain. */
  failure?: string;
  /** For a formula game, says that no equilibrium was found, that there are several, or that a cost looks like a profit. */
  note?: string;
  /** The run has "converged" only because its tolerance is loose: some action is still more than 1% out. */
  early?: true;
}

export interface Graph {
  /** Self-loops are not listed. */
  edges: Edge[];
  /** One for each edge. */
  weights: number[];
  /** Each agent's weight on itself. */
  self: number[];
}

export interface Simulation {
  /** Goes no further than the stop. */
  step(count?: number): State;
  run(): State;
  /** Goes back or forth to an iteration, with the same bits as running there. */
  seek(iteration: number): State;
  state(): State;
  /** z: a row of guesses for each agent. */
  estimates(): number[][];
  /** The graph of the next step. */
  graph(): Graph;
  dispose(): void;
}

export function simulation(held: Handle): Simulation {
  return {
    step: (count = 1) => held.ask("step", { count }),
    run: () => held.ask("run"),
    seek: (iteration) => held.ask("seek", { iteration }),
    state: () => held.ask("state"),
    estimates: () => held.ask("estimates"),
    graph: () => held.ask("graph"),
    dispose: () => held.dispose(),
  };
}
