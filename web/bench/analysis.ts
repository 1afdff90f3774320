import { type Benchmark, milliseconds, ratio } from "./measure.ts";

export const analysis: Benchmark = async function* ({ lab }) {
  const runs = 100;
  const oneRun = async () => (await milliseconds(() => Array.from({ length: runs }, () => lab.run({})))) / runs;
  yield ratio("analyze / a default run", "ms", () => milliseconds(() => lab.analyze({})), oneRun, 100);
};
