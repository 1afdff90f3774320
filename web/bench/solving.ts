import type { FormulaGame } from "../api/index.ts";
import { type Benchmark, milliseconds, ratio } from "./measure.ts";

const players = 300;
const places = Array.from({ length: players }, (_, i) => i + 1);

function family(total: (i: number) => string, cost: (i: number, weight: number) => string): FormulaGame {
  // Other weights each time, since the engine keeps the last game solved.
  const weight = (i: number) => 1 + i / (3 * players) + Math.random() / 1000;
  return {
    kind: "formula",
    lower: 0,
    let: { S: places.map(total).join(" + ") },
    players: places.map((i) => ({ vars: [`x${i}`], cost: cost(i, weight(i)) })),
  };
}

const own = (i: number) => `x${i}`;

const games: Record<string, [game: () => FormulaGame, solvable: boolean]> = {
  "a contest": [() => family(own, (i, c) => `${c}*x${i} - 100*x${i}/S`), true],
  "a contest typed with the profit's sign": [() => family(own, (i, c) => `100*x${i}/S - ${c}*x${i}`), false],
  "logit demand": [
    () =>
      family(
        (i) => `exp(5 - x${i})`,
        (i, c) => `-(x${i} - ${c})*exp(5 - x${i})/(1 + S)`,
      ),
    true,
  ],
  "Cournot with linear costs": [() => family(own, (i, c) => `(${c} - 100 + S)*x${i}`), true],
};

export const solving: Benchmark = async function* ({ lab, baseline }) {
  for (const [name, [game, solvable]] of Object.entries(games)) {
    const setUp = () =>
      milliseconds(() => {
        const { equilibrium } = lab.run({ game: game(), stop: { maxIterations: 1 } });
        if ((equilibrium !== null) !== solvable) throw new Error(`${name} got the wrong answer`);
      });
    const million = () => baseline({ iterations: 200_000 }).nanosPerIteration;
    yield ratio(`set-up / 10⁶ baseline iterations, ${players} players, ${name}`, "ms", setUp, million, 1, 3);
  }
};
