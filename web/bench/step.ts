import type { Lab, Scenario } from "../api/index.ts";
import { type Benchmark, milliseconds, ratio } from "./measure.ts";

/** The time of a whole `lab.run`, set-up included, in nanoseconds an iteration. */
export async function nanosPerIteration(lab: Lab, scenario: Scenario, iterations: number): Promise<number> {
  const time = await milliseconds(() => {
    const end = lab.run({ ...scenario, stop: { rule: "none", maxIterations: iterations } });
    if (end.iteration !== iterations) throw new Error(`the run ended early: ${end.status}`);
  });
  return (1e6 * time) / iterations;
}

export const step: Benchmark = async function* ({ lab, load, baseline }) {
  const fallback = await load({ simd: false });
  for (const [engine, game, iterations, atMost] of [
    [lab, { firms: 20, markets: 7, decisions: 32 }, 300_000, 1 / 5],
    [lab, { firms: 200, markets: 70, decisions: 320 }, 3000, 0.15],
    [fallback, { firms: 20, markets: 7, decisions: 32 }, 100_000, undefined],
  ] as const) {
    const what = `iteration / baseline's, ${game.firms} firms, ${engine.kernel} kernel`;
    const theirs = () => baseline({ ...game, iterations }).nanosPerIteration;
    yield ratio(what, "ns", () => nanosPerIteration(engine, { game }, iterations), theirs, atMost);
  }
};
