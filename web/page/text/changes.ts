// Words for how one scenario differs from another.
import type { Algorithm, FullScenario } from "../../api/index.ts";
import { figure, parameter } from "./format.ts";
import { channelNames, networkNames, ruleNames, weightNames } from "./words.ts";

/** A field that has no name here goes by that of its part. */
const names: Record<string, string> = {
  algorithm: "the method’s parameters",
  "algorithm.name": "the method",
  "algorithm.alpha": "α",
  "algorithm.beta": "β",
  "algorithm.multiplierStep": "the step of the shadow prices",
  game: "the game",
  "game.markets": "the markets",
  "game.decisions": "the decisions",
  network: "the network",
  "network.kind": "the network",
  "network.weights": "the weights",
  "network.undirected": "the edges",
  seed: "the seed",
  init: "the first guesses",
  "stop.rule": "the stop rule",
  "stop.tolerance": "the tolerance",
  "stop.maxIterations": "the iteration limit",
  events: "the events",
  ...Object.fromEntries(
    Object.entries(channelNames).map(([key, name]) => [`channel.${key}`, `the ${name.toLowerCase()}`]),
  ),
};

const choices: Record<string, Record<string, string>> = {
  "network.kind": networkNames,
  "network.weights": weightNames,
  "network.undirected": { true: "both ways", undefined: "one way" },
  "stop.rule": ruleNames,
};

type Fields = Record<string, unknown>;
type Difference = [path: string, from: unknown, to: unknown];

/** Of two kinds of game, network or start, or of two methods, only that they differ is worth saying. */
function differences(part: string, from: unknown, to: unknown): Difference[] {
  if (JSON.stringify(from) === JSON.stringify(to)) return [];
  if (part === "seed" || part === "events") return [[part, from, to]];
  const [a, b] = [from ?? {}, to ?? {}] as [Fields, Fields];
  if (a.kind !== b.kind) return [[`${part}.kind`, a.kind, b.kind]];
  const otherMethod = part === "algorithm" && (a.name !== b.name || a.rule !== b.rule);
  const differing = Object.keys({ ...a, ...b })
    .filter((key) => !(otherMethod && /^(name|title|rule|parameters)$/.test(key)))
    .filter((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]))
    .map((key): Difference => [`${part}.${key}`, a[key], b[key]]);
  return otherMethod ? [[`${part}.name`, a, b], ...differing] : differing;
}

function worded(path: string, value: unknown, titleOf: (algorithm: Algorithm) => string): string | undefined {
  if (path === "algorithm.name") return titleOf(value as Algorithm);
  if (path === "events") return String((value as unknown[] | undefined)?.length || "none");
  if (path === "seed") return String(value);
  if (path in choices) return choices[path]?.[String(value)];
  if (path.startsWith("channel.")) return figure(Number(value ?? (path === "channel.burst" ? 1 : 0)));
  const numeric = typeof value === "number" || (Array.isArray(value) && path.startsWith("algorithm."));
  return path in names && numeric ? parameter(value) : undefined;
}

/** Lists what differs, as in "the seed from 1 to 16", apart from the fields and parts that are `named`. */
export function changesBeyond(
  named: string[],
  before: FullScenario,
  after: FullScenario,
  titleOf: (algorithm: Algorithm) => string,
): string[] {
  const changes = (Object.keys({ ...before, ...after }) as (keyof FullScenario)[])
    .filter((part) => !named.includes(part))
    .flatMap((part) => differences(part, before[part], after[part]))
    .filter(([path]) => !named.includes(path))
    .map(([path, ...values]) => {
      const name = names[path] ?? names[path.split(".")[0] ?? ""] ?? path;
      const [from, to] = values.map((value) => worded(path, value, titleOf));
      return from && to && from !== to ? `${name} from ${from} to ${to}` : name;
    });
  return [...new Set(changes)];
}
