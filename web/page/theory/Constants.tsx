import type { VNode } from "preact";
import type { Analysis } from "../../api/index.ts";
import { capital, count, figure } from "../text/format.ts";
import { Formula } from "../ui/Formula.tsx";
import { Panel } from "../ui/Panel.tsx";
import { type Entry, glossary } from "./glossary.ts";
import { factor, spectralRadius } from "./numbers.ts";

function shownValue(analysis: Analysis, { field }: Entry): string {
  const value = analysis[field] as number | number[] | null;
  if (Array.isArray(value)) return [...new Set([figure(Math.min(...value)), figure(Math.max(...value))])].join(" – ");
  if (field === "rhoSharp") return spectralRadius(analysis);
  return /^(c|rho|rate)/.test(field) ? factor(value) : figure(value, 4);
}

function caveats({ sampled, quadratic, graphs }: Analysis, { of }: Entry): string {
  const stretch = sampled && of !== "game" ? `over the first ${count(graphs, "graph")}` : "";
  return [stretch, !quadratic && of !== "network" ? "local estimate" : ""]
    .filter(Boolean)
    .map((words) => `${capital(words)}.`)
    .join(" ");
}

export function Constants({ analysis }: { analysis: Analysis }): VNode {
  const { sampled, graphs, reasons } = analysis;
  return (
    <Panel
      title="Constants"
      tools={<span class="aside">open a line for its formula</span>}
      caption={
        sampled &&
        `The network is random, so its constants are extremes over its first ${count(graphs, "graph")}, not over all.`
      }
    >
      <div class="constants">
        {glossary.map((entry) => (
          <details key={entry.field}>
            <summary>
              <Formula of={entry.symbol} />
              <b>{shownValue(analysis, entry)}</b>
              <span class="aside">
                {entry.meaning}{" "}
                <i>{reasons[entry.field] ? `${capital(reasons[entry.field] ?? "")}.` : caveats(analysis, entry)}</i>
              </span>
            </summary>
            <Formula of={entry.formula} block />
          </details>
        ))}
      </div>
    </Panel>
  );
}
