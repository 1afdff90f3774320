import { type Benchmark, median, milliseconds, ratio, short } from "./measure.ts";
import { nanosPerIteration } from "./step.ts";

const market = (firms: number) => ({ game: { firms, markets: 0.35 * firms, decisions: 1.6 * firms } });

/** Cost should follow the work: edges × decisions for time, and agents × decisions for memory. */
export const scaling: Benchmark = async function* ({ lab, load }) {
  const perProduct = (firms: number) => async () =>
    (await nanosPerIteration(lab, market(firms), Math.round(4e8 / firms ** 2))) / (1.6 * firms ** 2);
  for (const firms of [200, 1000]) {
    const what = `time / (edges × decisions), ${firms} firms against 20, set-up included`;
    yield ratio(what, "ns", perProduct(firms), perProduct(20), undefined, 3);
  }
  for (const firms of [20, 200, 1000]) {
    // Enough runs to stand out from the steps in which memory grows.
    const [fresh, copies] = [await load(), Math.ceil(4e6 / firms ** 2)];
    const before = fresh.memoryBytes();
    const held = Array.from({ length: copies }, () => fresh.create(market(firms)));
    const bytes = (fresh.memoryBytes() - before) / held.length;
    yield {
      what: `bytes / (agents × decisions), ${firms} firms`,
      value: bytes / (1.6 * firms ** 2),
      detail: `${short(bytes / 1000)} kB a run`,
    };
  }
  const rounds: number[][] = [];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    const sim = lab.create(market(1000));
    sim.step();
    rounds.push([performance.now() - start, (await milliseconds(() => sim.step(200))) / 200]);
    sim.dispose();
  }
  const [first = 0, each = 0] = [0, 1].map((part) => median(rounds.map((times) => times[part] ?? 0)));
  yield {
    what: "first step of 1000 firms / an iteration",
    value: first / each,
    atMost: 1000,
    detail: `${short(first)} against ${short(each)} ms`,
  };
};
