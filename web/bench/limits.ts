import type { FormulaGame } from "../api/index.ts";
import { type Benchmark, milliseconds, ratio } from "./measure.ts";

const family = (count: number, payoff: string, terms = {}): FormulaGame => ({
  kind: "formula",
  let: terms,
  players: [{ count, vars: ["q_i"], payoff }],
});

const listed = Array.from({ length: 1000 }, (_, i) => `x${i}`);

const games: Record<string, FormulaGame> = {
  "sums that are too long": family(1000, "(100 - sum(q_j*q_i))*q_i"),
  "too many operations in a family": family(850, "(100 - sum(q_j q_i))*q_i"),
  "too many in its terms": family(990, "R*q_i", { rest: "others(q_j)", R: "sum(rest_j)" }),
  "too many among listed players": {
    kind: "formula",
    let: { S: listed.map((x) => `${x}^2`).join("+") },
    players: listed.map((x) => ({ vars: [x], cost: `S*${x}` })),
  },
};

/** What it costs to be told that a game is too large. */
export const limits: Benchmark = async function* ({ load, baseline }) {
  for (const [name, game] of Object.entries(games)) {
    const lab = await load();
    const before = lab.memoryBytes();
    const refusal = () =>
      milliseconds(() => {
        try {
          lab.validate({ game });
        } catch (cause) {
          if (String(cause).includes("limit of")) return;
        }
        throw new Error(`${name} were not refused for their size`);
      });
    const yardstick = () => baseline({ iterations: 100_000 }).nanosPerIteration / 5;
    yield ratio(`a refusal / 200,000 baseline iterations, ${name}`, "ms", refusal, yardstick, 1, 3);
    yield { what: "the memory that it took, MB", value: (lab.memoryBytes() - before) / 1e6, atMost: 100 };
  }
};
