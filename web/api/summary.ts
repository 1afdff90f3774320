import type { Algorithm, Network, Range } from "./scenario.ts";
import type { Status } from "./simulation.ts";

/** Every run is in the counts. Only those that converged, and not early, are in the statistics, which are null if too few did. */
export interface Summary {
  algorithm: Algorithm;
  network?: Network;
  /** The runs finished, which the next four add up to. */
  trials: number;
  converged: number;
  falseConsensus: number;
  diverged: number;
  outOfIterations: number;
  /** How many of the `converged` stopped early: their tolerance was loose, and they are more than 1% off. */
  early: number;
  /** The runs that noise or rounding kept on a floor, and their mean `floor`. */
  settled: number;
  meanFloor: number | null;
  /** The statistics rest on fewer than 5 runs, or on fewer than half of them. */
  few?: boolean;
  meanIterations: number | null;
  /** The mean's 95% confidence interval. */
  interval: Range | null;
  medianIterations: number | null;
  meanNumbersSent: number | null;
  meanGradients: number | null;
  meanResponses: number | null;
  histogram: { start: number; width: number; counts: number[] } | null;
  /** One for each trial; a trial not yet run is "running". */
  statuses: Status[];
  iterations: number[];
  stoppedEarly: boolean[];
  /** In the paper's table only. `difference` is ours / published − 1. */
  published?: {
    meanIterations: number;
    seconds: number;
    difference: number | null;
    speedUp: number | null;
    ourSpeedUp: number | null;
  };
}
