import { Job } from "../state/job.ts";

/** One job for each experiment, so that each keeps its last result. */
export const jobs = {
  paper: new Job("paperTable", cancelAll),
  trials: new Job("experiment", cancelAll),
  momentum: new Job("curves", cancelAll),
  stability: new Job("stabilityMap", cancelAll),
  tune: new Job("tune", cancelAll),
  league: new Job("league", cancelAll),
  robustness: new Job("robustness", cancelAll),
  whatIf: new Job("whatIf", cancelAll),
  networks: new Job("experiment", cancelAll),
};

/** Starting one cancels the others, which share the same cores. */
function cancelAll(): void {
  for (const job of Object.values(jobs)) job.cancel();
}
