import { Job } from "./job.ts";

export const analysisJob = new Job("analyzeInBackground");
export const boundaryJob = new Job("stabilityBoundary");
