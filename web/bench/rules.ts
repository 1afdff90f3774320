import type { FormulaGame, Scenario } from "../api/index.ts";
import { type Benchmark, median, milliseconds, ratio } from "./measure.ts";
import { nanosPerIteration } from "./step.ts";

/** Of DNE-HB's size, and in no library. */
const unseen = (factor: number): Scenario => ({
  algorithm: {
    name: "rule",
    rule: `v = mix(z)\nz' = clip(v + beta*(v - ${factor}*last(z) - ${1 - factor}*z) - alpha*grad(z))`,
  },
});

const places = Array.from({ length: 20 }, (_, i) => i + 1);
const quartic: FormulaGame = {
  kind: "formula",
  let: { S: places.map((i) => `x${i}`).join(" + ") },
  players: places.map((i) => ({ vars: [`x${i}`], cost: `0.05*x${i}^4 + ${5 + i / 10}*x${i}^2 - (15 - 0.1*S)*x${i}` })),
};

export const rules: Benchmark = async function* ({ lab, baseline }) {
  const iterations = 300_000;
  const theirs = () => baseline({ iterations }).nanosPerIteration;
  const against = (what: string, scenario: Scenario, atMost?: number) =>
    ratio(`iteration / baseline's, ${what}`, "ns", () => nanosPerIteration(lab, scenario, iterations), theirs, atMost);
  yield against("a rule never seen before", unseen(0.5), 1 / 4);
  yield against("twenty players with a quartic term", { game: quartic }, 1 / 2.5);
  for (const { name, dividesStep } of lab.methods().slice(2)) {
    const own = () =>
      nanosPerIteration(
        lab,
        { network: { kind: "cycle", undirected: true }, algorithm: { name, alpha: dividesStep ? 1e-5 : 1e-3 } },
        30_000,
      );
    const yardstick = () => baseline({ iterations: 30_000 }).nanosPerIteration;
    yield ratio(`iteration / baseline's, ${name}`, "ns", own, yardstick, undefined, 3);
  }
  const edits: number[] = [];
  for (const i of places) {
    // Each has a term more than the last, so that no compiled module serves twice.
    const rule = `${unseen(0.5).algorithm?.rule}\n`.replace(
      "v = mix(z)",
      `v = mix(z)${" + 0.001*(z - last(z))".repeat(i % 5)}${"*1".repeat(i >> 2)}`,
    );
    edits.push(
      await milliseconds(() => {
        const comparison = lab.compare({ algorithm: { name: "rule", rule } });
        comparison.seek(1);
        comparison.dispose();
      }),
    );
  }
  yield {
    what: "ms from a new rule's text to its first step, with two rivals",
    value: median(edits),
    atMost: 20,
    detail: `the slowest took ${Math.max(...edits).toFixed(1)}`,
  };
};
