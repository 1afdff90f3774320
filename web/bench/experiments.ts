import type { Summary } from "../api/index.ts";
import { type Benchmark, type Finding, median, milliseconds, short } from "./measure.ts";

const workers = 2;
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

function paperRows(results: Summary[]): Finding[] {
  return results.map(({ algorithm, meanIterations, interval, published }) => ({
    what: `|ours / published − 1|, ${algorithm.name} at α = ${algorithm.alpha}`,
    value: Math.abs(published?.difference ?? Number.NaN),
    atMost: 0.05,
    detail: `${meanIterations} in ${interval?.map(Math.round).join("–")} against ${published?.meanIterations}${published?.ourSpeedUp ? `; ${short(published.ourSpeedUp)} times faster than dne` : ""}`,
  }));
}

/** Each measurement has a new lab, so that starting its workers counts. */
export const experiments: Benchmark = async function* ({ lab, load, baseline }) {
  let results: Summary[] = [];
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    const [forTable, forMap] = [await load(), await load()];
    const table = await milliseconds(async () => {
      ({ results } = await forTable.paperTable({}, { workers }));
    });
    const iterations = sum(results.flatMap((summary) => summary.iterations));
    const theirs =
      (median([1, 2, 3].map(() => baseline({ iterations: 300_000 }).nanosPerIteration)) * iterations) / 1e6;
    const start = performance.now();
    let coarse = 0;
    await forMap.stabilityMap(
      {},
      {
        workers,
        onProgress({ partial }) {
          if (partial.coarseness > 0) coarse ||= performance.now() - start;
        },
      },
    );
    rounds.push({ table, theirs, coarse, map: performance.now() - start });
  }
  type Part = keyof (typeof rounds)[number];
  const all = rounds;
  const compare = (what: string, ours: Part, yardstick: Part, atMost: number): Finding => ({
    what,
    value: median(all.map((times) => times[ours] / times[yardstick])),
    atMost,
    detail: `${[ours, yardstick].map((part) => short(median(all.map((times) => times[part])))).join(" against ")} ms`,
  });

  const { alpha, beta } = await lab.tune({});
  const [tuned] = (await lab.experiment({ scenario: { seed: 1e6 }, algorithms: [{ alpha, beta }], trials: 200 }))
    .results;
  yield* paperRows(results);
  yield compare("the table on two workers / the baseline on one", "table", "theirs", 1 / 8);
  yield compare("32 × 32 map / the table", "map", "table", 1);
  yield compare("first coarse picture / the table", "coarse", "table", 0.1);
  yield {
    what: "mean iterations of the tuned parameters on 200 fresh seeds",
    value: tuned?.meanIterations ?? Number.NaN,
    atMost: 200,
    detail: `α = ${alpha}, β = ${beta}; ${tuned?.converged} converged`,
  };
};
