import { readFileSync } from "node:fs";
import type { Game } from "../api/index.ts";
import { type Benchmark, median, milliseconds, short } from "./measure.ts";

const games = ["games", "shared-constraints", "sheet"]
  .flatMap((name): { name: string; game: Game; ambiguous?: true }[] =>
    JSON.parse(readFileSync(`core/scenario/testdata/${name}.json`, "utf8")),
  )
  .filter(({ ambiguous }) => !ambiguous);

/** The first fit starts the worker, and counts like any other. */
export const fitting: Benchmark = async function* ({ lab, baseline }) {
  const costs: { name: string; iterations: number }[] = [];
  for (const { name, game } of games) {
    const time = await milliseconds(() => lab.fit({ game }));
    costs.push({ name, iterations: (1e6 * time) / baseline({ iterations: 20_000 }).nanosPerIteration });
  }
  const worst = costs.reduce((a, b) => (a.iterations > b.iterations ? a : b));
  const detail = `${worst.name}; the median of ${costs.length} is ${short(median(costs.map(({ iterations }) => iterations)))}`;
  yield {
    what: "baseline iterations for the slowest fit of a textbook game",
    value: worst.iterations,
    atMost: 400_000,
    detail,
  };
};
