import type { Algorithm, FullScenario, GeneratedNetwork, Method, Network, PerAgent, Weights } from "../../api/index.ts";
import { methodOf } from "../state/methods.ts";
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
  const { alpha, beta, parameters } = scenario.algorithm;
  const others =
    parameters && Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, resized(value, firms)]));
  return {
    ...scenario,
    game: { ...scenario.game, firms, markets, decisions },
    algorithm: { ...scenario.algorithm, alpha: resized(alpha, firms), beta: resized(beta, firms), parameters: others },
  };
}

export function withNetworkKind(scenario: FullScenario, kind: Network["kind"]): FullScenario {
  const { weights = "uniform", extraEdgeProbability = 0, undirected } = scenario.network as Partial<GeneratedNetwork>;
  const both = undirected || weights === "metropolis" || undefined;
  return withValue(scenario, "network", { kind, extraEdgeProbability, weights, undirected: both });
}

/** Metropolis weights are for undirected graphs, so a generated network becomes one. */
export function withWeights(scenario: FullScenario, weights: Weights): FullScenario {
  const both = weights === "metropolis" && "extraEdgeProbability" in scenario.network;
  return withValue(both ? withDirection(scenario, true) : scenario, "network.weights", weights);
}

export function withDirection(scenario: FullScenario, undirected: boolean): FullScenario {
  const { weights } = scenario.network as GeneratedNetwork;
  const fitting = withValue(scenario, "network.weights", weights === "metropolis" && !undirected ? "uniform" : weights);
  return withValue(fitting, "network.undirected", undirected || undefined);
}

/** A method of the library with an algorithm's α and β, as the core gives them to a rival: Perron gets α/m. */
export function counterpart(algorithm: Algorithm, name: Method, agents: number): Algorithm {
  const [from, to] = [algorithm, { name }].map((one) => (methodOf(one)?.dividesStep ? agents : 1)) as [number, number];
  const fair = (alpha: number) => (from === to ? alpha : (alpha * from) / to);
  return {
    name,
    alpha: Array.isArray(algorithm.alpha) ? algorithm.alpha.map(fair) : fair(algorithm.alpha),
    beta: algorithm.beta,
    multiplierStep: algorithm.multiplierStep,
  };
}

/** Lets a method, or a rule of the user's, lead with the parameters that it last had. */
export function withMethod(scenario: FullScenario, method: Method | Algorithm): FullScenario {
  // The multipliers' steps belong to the game, which may be another by now.
  const { alpha, beta, multiplierStep } = scenario.algorithm;
  if (typeof method !== "string") return { ...scenario, algorithm: { ...{ alpha, beta }, ...method, multiplierStep } };
  const { algorithms = [], names } = description.peek() ?? {};
  const known = algorithms.find(({ name }) => name === method);
  return { ...scenario, algorithm: known ?? counterpart(scenario.algorithm, method, names?.agents.length ?? 1) };
}
