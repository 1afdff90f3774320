// A link's view may be any JSON, and a short link may inflate to a huge one. It is held to limits before anything is drawn.
import type { Algorithm } from "../../api/index.ts";
import { whole } from "../text/format.ts";
import { channelNames } from "../text/words.ts";
import { rulesAmong } from "./rules.ts";
import {
  efforts,
  experiments,
  type LessonName,
  type LinkedView,
  lessonNames,
  measures,
  mostRivals,
  panels,
  tabs,
  usual,
  type View,
} from "./view.ts";

const among = (table: object) => (value: unknown) => typeof value === "string" && Object.hasOwn(table, value);

const isIndex = (value: unknown) => Number.isSafeInteger(value) && Number(value) >= 0;

const isFlatList = (value: unknown) => Array.isArray(value) && !value.some((entry) => entry instanceof Object);

const plain = (value: unknown) => (!(value instanceof Object) || isFlatList(value) ? value : "?");
const mapped = (members: object, change: (value: unknown, name: string) => unknown) =>
  Object.fromEntries(Object.entries(members).map(([name, value]) => [name, change(value, name)]));

/** What could not even be written as text becomes "?", and the core then refuses that one algorithm. */
function printable(algorithm: unknown): unknown {
  if (!(algorithm instanceof Object)) return algorithm;
  return mapped(algorithm, (value, name) =>
    name === "parameters" && value instanceof Object ? mapped(value, plain) : plain(value),
  );
}

const allowed: Record<keyof LinkedView, (value: unknown) => boolean> = {
  tab: among(tabs),
  measure: among(measures),
  against: among(efforts),
  method: (value) => typeof value === "boolean",
  circle: (value) => typeof value === "boolean",
  rivals: (value) =>
    Array.isArray(value) && value.every((entry) => typeof entry === "string" || entry instanceof Object),
  upper: among(panels),
  left: among(panels),
  right: among(panels),
  agent: isIndex,
  decision: isIndex,
  iteration: isIndex,
  lesson: (value) => lessonNames.includes(value as LessonName),
  step: isIndex,
  experiment: among(experiments),
  trials: (value) => typeof value !== "object",
  algorithms: (value) => Array.isArray(value) && value.every((entry) => entry instanceof Object),
  rules: Array.isArray,
  betas: isFlatList,
  fault: among(channelNames),
  values: isFlatList,
  constant: (value) => typeof value === "string",
  range: isFlatList,
  refit: (value) => typeof value === "boolean",
  parameter: (value) => typeof value === "string",
};

/** None is below what the core takes. */
const longestLists: Partial<Record<keyof LinkedView, number>> = {
  rivals: mostRivals,
  algorithms: 32,
  rules: 200,
  betas: 32,
  values: 32,
  range: 2,
};
const most = { text: 400, rule: 20_000, entries: 4000, members: 100, depth: 4, values: 200_000 };

function excessOf(name: keyof LinkedView, value: unknown): string | undefined {
  const longest = longestLists[name] ?? most.entries;
  if (Array.isArray(value) && value.length > longest)
    return `${whole(value.length)} entries, and the limit is ${longest}`;
  let values = 0;
  function fits(part: unknown, key: string, depth: number): boolean {
    if (typeof part === "string") return part.length <= (key === "rule" ? most.rule : most.text);
    if (!(part instanceof Object)) return ++values <= most.values;
    const size = Array.isArray(part) ? part.length / most.entries : Object.keys(part).length / most.members;
    return (
      depth < most.depth &&
      size <= 1 &&
      Object.entries(part).every(([inner, child]) => fits(child, inner, depth + 1) && fits(inner, "", depth))
    );
  }
  return fits(value, name, 0) ? undefined : "more in it than the page can show";
}

/** What this page does not know is passed over. What is too large is too, and `refusal` says so. */
export function viewFromLink(carried: unknown): { view: View; rules: Algorithm[]; refusal?: string } {
  const [linked, refusals] = [{ ...usual, rules: [] }, [] as string[]];
  for (const name of Object.keys(allowed) as (keyof LinkedView)[]) {
    const value: unknown = Reflect.get(Object(carried), name);
    const excess = excessOf(name, value);
    if (excess) refusals.push(`The link’s setting “${name}” has ${excess}, so it was left out.`);
    else if (value !== undefined && allowed[name](value))
      Object.assign(linked, { [name]: Array.isArray(value) ? value.map(printable) : value });
  }
  const { rules, ...view } = linked;
  return { view, rules: rulesAmong(rules), refusal: refusals.join(" ") || undefined };
}
