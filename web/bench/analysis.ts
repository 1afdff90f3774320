import { type Benchmark, milliseconds, ratio } from "./measure.ts";

export const analysis: Benchmark = async ({ lab }) => {
  const runs = 100;
  const oneRun = async () => (await milliseconds(() => Array.from({ length: runs }, () => lab.run({})))) / runs;
  return [await ratio("analyze / a default run", "ms", () => milliseconds(() => lab.analyze({})), oneRun, 100)];
};
