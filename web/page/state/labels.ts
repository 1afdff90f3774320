import type { Algorithm, RangeEnd } from "../../api/index.ts";
import { parameter } from "../text/format.ts";
import { settingsOf, titleOf } from "./methods.ts";

/** Values that tuning left at an end of their range are marked. */
export function settingsLabel(algorithm: Algorithm, ends: RangeEnd[] = []): string {
  const marks = new Map(ends.map(({ name, end }) => [name, end === "low" ? " (min)" : " (max)"]));
  return settingsOf(algorithm)
    .map(({ name, symbol, value }) => `${symbol} = ${parameter(value)}${marks.get(name) ?? ""}`)
    .join(", ");
}

export function algorithmLabel(algorithm: Algorithm): string {
  return `${titleOf(algorithm)}, ${settingsLabel(algorithm)}`;
}

/** The symbol of each of an algorithm's parameters, by its name. */
export function symbolsOf(algorithm: Algorithm): (name: string) => string {
  return (name) => settingsOf(algorithm).find((setting) => setting.name === name)?.symbol ?? name;
}
