import type { Channel, LeagueEntry, Scenario } from "../api/index.ts";
import { type Benchmark, milliseconds, ratio, short } from "./measure.ts";
import { nanosPerIteration } from "./step.ts";

export const channels: Benchmark = async function* ({ lab }) {
  const cases: [Channel, iterations: number, atMost?: number][] = [
    [{ loss: 0.2 }, 200_000, 2],
    [{ delay: 3 }, 200_000, 2],
    [{ jitter: 3 }, 50_000],
    [{ asleep: 0.2 }, 50_000],
    [{ quantum: 1e-3 }, 20_000],
    [{ noise: 1e-3 }, 5000],
  ];
  for (const [channel, iterations, atMost] of cases) {
    const cost = (scenario: Scenario, count: number) => () =>
      nanosPerIteration(lab, { ...scenario, algorithm: { beta: 0.3 } }, count);
    const what = `iteration with ${JSON.stringify(channel)} / without`;
    yield ratio(what, "ns", cost({ channel }, iterations), cost({}, 200_000), atMost);
  }
};

const mostIterations: Record<string, number> = { "dne-hb": 230, relay: 40 };

/** Prints the standings too, which docs/channels.md gives. */
export const league: Benchmark = async function* ({ lab, baseline }) {
  const [start, unit] = [performance.now(), () => baseline({ iterations: 300_000 }).nanosPerIteration / 1e6];
  let first = 0;
  let entries: LeagueEntry[] = [];
  const time = await milliseconds(async () => {
    const onProgress = ({ partial }: { partial: { entries: unknown[] } }) => {
      if (partial.entries.length > 0) first ||= performance.now() - start;
    };
    ({ entries } = await lab.league({}, { workers: 2, onProgress }));
  });
  const perIteration = Math.min(unit(), unit());
  const [winner] = entries;
  const again = await lab.experiment({
    scenario: { seed: 1e6, stop: { rule: "distance" } },
    algorithms: [winner?.algorithm ?? {}],
    trials: 200,
  });
  yield {
    what: "millions of baseline iterations for the league, on two workers",
    value: time / perIteration / 1e6,
    atMost: 12,
    detail: `${short(time)} ms`,
  };
  yield {
    what: "the same for its first ranking",
    value: first / perIteration / 1e6,
    atMost: 1.2,
    detail: `${short(first)} ms`,
  };
  yield {
    what: "|the winner's iterations on 200 other seeds / in the league − 1|",
    value: Math.abs((again.results[0]?.meanIterations ?? Number.NaN) / (winner?.meanIterations ?? 1) - 1),
    atMost: 0.15,
    detail: `${again.results[0]?.converged} converged`,
  };
  for (const { title, algorithm, standings } of entries) {
    const { name, alpha, beta, parameters } = algorithm;
    const { iterations, numbersSent, gradients } = standings;
    yield {
      what: `${iterations?.rank}. ${title}`,
      value: iterations?.mean ?? Number.NaN,
      atMost: mostIterations[name],
      detail: `± ${short((iterations?.interval?.[1] ?? 0) - (iterations?.mean ?? 0))}; sent ${short(numbersSent?.mean ?? 0)}, gradients ${short(gradients?.mean ?? 0)}; ${JSON.stringify({ alpha, beta, ...parameters })}`,
    };
  }
};
