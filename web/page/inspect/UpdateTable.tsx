import type { VNode } from "preact";
import type { Description, Inspection, RuleValue } from "../../api/index.ts";
import { run } from "../state/run.ts";
import { figure } from "../text/format.ts";
import { firstRows, Table } from "../ui/Table.tsx";

const mostRows = 40;
const mostOfRoster = 6;

/** Four decimals, so that the terms can be added by eye, unless that would hide the number. */
function aligned(value = Number.NaN): string {
  const size = Math.abs(value);
  return size === 0 || (size >= 5e-5 && size < 1e4) ? value.toFixed(4).replace("-", "−") : figure(value, 1);
}

/** The states, the lines with their text, and the terms that add up to z'. */
function partsOf({ methods: [method] }: Description, { states, lines, terms }: Inspection): RuleValue[] {
  const texts = method?.rule.split(/\r\n?|\n/).map((line) => line.replace(/#.*/, "").trim()) ?? [];
  const worded = (line: RuleValue) => ({
    ...line,
    name: texts.find((text) => text.split("=")[0]?.trim() === line.name) ?? line.name,
  });
  const shown = new Set(["z", ...states.map(({ name }) => name), ...lines.map(({ name }) => name)]);
  const summed = terms.length > 1 ? terms.filter(({ name }, t) => t > 0 || !shown.has(name)) : [];
  const first = terms[0]?.name ?? "";
  // A sum is read from its first term on, so that term's column comes right before the others.
  const lastLine =
    lines.findLast(({ name, kind }) => name !== "z'" && kind === "row")?.name ?? (states.length === 0 ? "z" : "");
  const opening = terms.length > 1 && shown.has(first) && first !== lastLine ? terms.slice(0, 1) : [];
  return [...states, ...lines.filter(({ name }) => name !== "z'").map(worded), ...opening, ...summed];
}

/** The paper's own terms have words. */
function paperParts({ mixed, momentum, gradientStep }: Inspection): RuleValue[] {
  return Object.entries({ mix: mixed, "+ momentum": momentum, "− gradient step": gradientStep }).map(
    ([name, values]) => ({ name, kind: "row", values }),
  );
}

export interface InsideProps {
  description: Description;
  agent: number;
  inspection: Inspection;
}

/** An agent's next step: a column for each part of the rule that is a row, and a line for each other. */
export function UpdateTable({ description, agent, inspection }: InsideProps): VNode {
  const { names, offsets, bounded, methods, constraints } = description;
  const paper = methods[0]?.theorem;
  const parts = paper ? paperParts(inspection) : partsOf(description, inspection);
  const columns = parts.filter(({ kind }) => kind === "row");
  const { actions = [], multipliers = [] } = run.value?.frame.runs[0] ?? {};
  const [truth, titles] = [
    [...actions, ...multipliers],
    [...names.decisions, ...constraints.map(({ name }) => `Price of ${name}`)],
  ];
  const isOwn = (j: number) =>
    ((offsets[agent] ?? 0) <= j && j < (offsets[agent + 1] ?? 0)) ||
    constraints[j - names.decisions.length]?.keeper === agent;
  const order = [...inspection.guesses.keys()].sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)));
  const ownOnly = columns.map(
    ({ name, values }) => name.includes("grad") && values.every((value, j) => value === 0 || isOwn(j)),
  );
  return (
    <>
      {parts
        .filter(({ kind }) => kind !== "row")
        .map(({ name, values }, i) => (
          <p key={i} class="hearing">
            {name}: {values.slice(0, mostOfRoster).map(aligned).join(", ")}
            {values.length > mostOfRoster && ", …"}
          </p>
        ))}
      <Table
        label="Its guesses and its next update"
        head={[
          "Decision",
          "truth",
          paper ? "guess" : "guess z",
          ...columns.map(({ name }) => name),
          bounded ? "= next, clipped" : "= next",
        ]}
        {...firstRows(mostRows, order, (j) => [
          isOwn(j) ? <b key={j}>{titles[j]}</b> : titles[j],
          aligned(truth[j]),
          aligned(inspection.guesses[j]),
          ...columns.map(({ values }, c) => (ownOnly[c] && !isOwn(j) ? "" : aligned(values[j]))),
          aligned(inspection.next[j]),
        ])}
      />
    </>
  );
}
