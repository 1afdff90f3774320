import type { Names, RunEvent } from "../../api/index.ts";
import { figure, parameter, whole } from "./format.ts";

export function holdsAt({ at, until = Number.POSITIVE_INFINITY }: RunEvent, iteration: number): boolean {
  return at <= iteration && iteration < until;
}

function what(event: RunEvent, { agents, markets }: Names): string {
  switch (event.kind) {
    case "isolate":
      return `${agents[event.agent]} is isolated`;
    case "stall":
      return `${agents[event.agent]} is stalled`;
    case "cut":
      return `${agents[event.to]} cannot hear ${agents[event.from]}`;
    case "shock":
      return `Demand in ${markets[event.market]} ${event.by < 0 ? "falls" : "rises"} by ${figure(Math.abs(event.by))}`;
    case "retune":
      return [
        event.alpha !== undefined && `α = ${parameter(event.alpha)}`,
        event.beta !== undefined && `β = ${parameter(event.beta)}`,
        ...Object.entries(event.parameters ?? {}).map(([name, value]) => `${name} = ${parameter(value)}`),
      ]
        .filter(Boolean)
        .join(", ");
  }
}

export function describeEvent(event: RunEvent, names: Names): string {
  return `${what(event, names)} from ${whole(event.at)}${event.until === undefined ? " on" : ` until ${whole(event.until)}`}`;
}
