import { Job } from "../state/job.ts";

/** One job for each experiment, so that each keeps its last result. */
export const jobs = {
  paper: new Job("paperTable"),
  trials: new Job("experiment"),
  momentum: new Job("curves"),
  stability: new Job("stabilityMap"),
  tune: new Job("tune"),
  league: new Job("league"),
  robustness: new Job("robustness"),
  whatIf: new Job("whatIf"),
  networks: new Job("experiment"),
};

/** Starting one cancels the others, which share the same cores. */
export function cancelExperiments(): void {
  for (const job of Object.values(jobs)) job.cancel();
}
