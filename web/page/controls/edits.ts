import type { FullScenario, GeneratedNetwork, Method, Network, PerAgent } from "../../api/index.ts";
import { description } from "../state/run.ts";
import { withValue } from "./paths.ts";

function resized(values: PerAgent, agents: number): PerAgent {
  return Array.isArray(values) ? Array.from({ length: agents }, (_, i) => values[i % values.length] as number) : values;
}

/** Beyond the format's limit on agents; such a count is passed on alone, to be refused. */
const plausibleFirms = 1000;

type Size = Record<"firms" | "markets" | "decisions", number>;

/** The last size made here, and the one that it was scaled from: scaling a rounded size again would drift. */
let scaled: { from: Size; to: Size } | undefined;

function proportions(shown: Size): Size {
  const { firms, markets, decisions } = scaled?.to ?? {};
  return scaled && firms === shown.firms && markets === shown.markets && decisions === shown.decisions
    ? scaled.from
    : shown;
}

/** Sets the number of firms, and keeps the markets and decisions in proportion. */
export function withFirms(scenario: FullScenario, firms: unknown): FullScenario {
  const shown = description.peek()?.scenario.game;
  const plausible = typeof firms === "number" && Number.isInteger(firms) && firms >= 2 && firms <= plausibleFirms;
  if (!plausible || scenario.game.kind !== "cournot-random" || shown?.kind !== "cournot-random") {
    return withValue(scenario, "game.firms", firms);
  }
  const before = proportions(shown);
  const markets = Math.max(1, Math.round((before.markets * firms) / before.firms));
  const decisions = Math.min(
    firms * markets,
    Math.max(firms, markets, Math.round((before.decisions * firms) / before.firms)),
  );
  scaled = { from: before, to: { firms, markets, decisions } };
  const { alpha, beta } = scenario.algorithm;
  return {
    ...scenario,
    game: { ...scenario.game, firms, markets, decisions },
    algorithm: { ...scenario.algorithm, alpha: resized(alpha, firms), beta: resized(beta, firms) },
  };
}

export function withNetworkKind(scenario: FullScenario, kind: Network["kind"]): FullScenario {
  const { weights = "uniform", extraEdgeProbability = 0 } = scenario.network as Partial<GeneratedNetwork>;
  const period = kind === "intermittent" ? { period: 3 } : {};
  return withValue(scenario, "network", { kind, extraEdgeProbability, weights, ...period });
}

/** Lets a method lead with the parameters that it had in the comparison, so that Perron keeps its α/m. */
export function withMethod(scenario: FullScenario, name: Method): FullScenario {
  const compared = description.peek()?.algorithms.find((algorithm) => algorithm.name === name);
  return { ...scenario, algorithm: compared ?? { ...scenario.algorithm, name } };
}
