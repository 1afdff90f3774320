import type { CournotGame, FormulaGame } from "../api/index.ts";
import { type Benchmark, ratio } from "./measure.ts";
import { nanosPerIteration } from "./step.ts";

/** Types a Cournot game with diagonal costs as formulas, each with `extra` of its first variable added. */
function typed({ markets, firms }: CournotGame, extra: (variable: string) => string): FormulaGame {
  const prices = markets.map(({ intercept, slope }, h) => {
    const sold = firms.flatMap((firm, i) => (firm.markets.includes(h) ? [`x${i}m${h}`] : []));
    return [`p${h}`, `${intercept} - ${slope}*(${sold.join(" + ")})`];
  });
  const players = firms.map(({ markets: served, Q, q }, i) => {
    const vars = served.map((h) => `x${i}m${h}`);
    return {
      vars,
      cost: vars.map((x, d) => `${Q[d]}*${x}^2 + ${q[d]}*${x} - p${served[d]}*${x}`).join(" + ") + extra(vars[0] ?? ""),
    };
  });
  return { kind: "formula", let: Object.fromEntries(prices), players };
}

export const formulas: Benchmark = async function* ({ lab }) {
  const market = lab.freeze({}, 1).game as CournotGame;
  const iterations = 100_000;
  const against = (what: string, game: FormulaGame, atMost?: number) =>
    ratio(
      what,
      "ns",
      () => nanosPerIteration(lab, { game }, iterations),
      () => nanosPerIteration(lab, {}, iterations),
      atMost,
    );
  yield against(
    "the default game as formulas / built in",
    typed(market, () => ""),
    10,
  );
  yield against(
    "the same with a quartic term, so not quadratic",
    typed(market, (x) => ` + 0.01*(${x}^2)^2`),
  );
};
