import type { VNode } from "preact";
import type { Description, Inspection, RunEvent } from "../../api/index.ts";
import { addEvent, endEvent, holdsAt } from "../events/record.ts";
import { report } from "../state/notice.ts";
import { run, useShown } from "../state/run.ts";
import { show } from "../state/view.ts";
import { count, figure } from "../ui/format.ts";
import { Panel } from "../ui/Panel.tsx";
import { numbered, Select } from "../ui/Select.tsx";
import { Table } from "../ui/Table.tsx";

const mostRows = 40;
const mostSenders = 4;

interface Props {
  description: Description;
  agent: number;
  inspection: Inspection;
}

function Action({ label, name, act }: { label: string; name: string; act(): void }): VNode {
  return (
    <button type="button" class="link" aria-label={name} onClick={act}>
      {label}
    </button>
  );
}

/** Whom the agent hears, with ways to break and to mend that. */
function Hearing({
  description: {
    scenario,
    names: { agents },
  },
  agent,
  inspection: { hears, weights, self },
}: Props): VNode {
  const iteration = run.value?.frame.runs[0]?.iteration ?? 0;
  const concerns = (event: RunEvent) =>
    (event.kind === "cut" && event.to === agent) || (event.kind === "isolate" && event.agent === agent);
  const outages = [...(scenario.events ?? []).entries()].filter(
    ([, event]) => concerns(event) && holdsAt(event, iteration),
  );
  return (
    <p class="hearing">
      Hears itself ({figure(self, 2)})
      {hears.slice(0, mostSenders).map((from, e) => (
        <span key={e}>
          , {agents[from]} ({figure(weights[e] ?? null, 2)}){" "}
          <Action
            label="Cut"
            name={`Cut the link from ${agents[from]}`}
            act={() => addEvent({ kind: "cut", from, to: agent }).catch(report)}
          />
        </span>
      ))}
      {hears.length > mostSenders && ` and ${count(hears.length - mostSenders, "other")}`}.{" "}
      {outages.map(([e, event]) => {
        const words = event.kind === "cut" ? `Restore the link from ${agents[event.from]}` : "Reconnect it";
        return <Action key={e} label={words} name={words} act={() => endEvent(e)} />;
      })}{" "}
      {!outages.some(([, { kind }]) => kind === "isolate") && (
        <Action label="Isolate it" name="Isolate it" act={() => addEvent({ kind: "isolate", agent }).catch(report)} />
      )}
    </p>
  );
}

/** Four decimals, so that the terms can be added by eye, unless that would hide the number. */
function aligned(value: number): string {
  const size = Math.abs(value);
  return size === 0 || (size >= 5e-5 && size < 1e4) ? value.toFixed(4).replace("-", "−") : figure(value, 1);
}

function UpdateTable({
  description: { names, offsets, bounded },
  agent,
  inspection: { guesses, mixed, momentum, gradientStep, next },
}: Props): VNode {
  const truth = run.value?.frame.runs[0]?.actions ?? [];
  const isOwn = (j: number) => (offsets[agent] ?? 0) <= j && j < (offsets[agent + 1] ?? 0);
  const order = [...guesses.keys()].sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)));
  const at = (values: number[], j: number) => aligned(values[j] ?? Number.NaN);
  return (
    <Table
      label="Its guesses and its next update"
      head={[
        "Decision",
        "truth",
        "guess",
        "mix",
        "+ momentum",
        "− gradient step",
        bounded ? "= next, clipped" : "= next",
      ]}
      rows={order
        .slice(0, mostRows)
        .map((j) => [
          isOwn(j) ? <b key={j}>{names.decisions[j]}</b> : names.decisions[j],
          ...[truth, guesses, mixed, momentum].map((values) => at(values, j)),
          isOwn(j) ? at(gradientStep, j) : "",
          at(next, j),
        ])}
      total={order.length}
    />
  );
}

export function AgentPanel({ description }: { description: Description }): VNode {
  useShown("agent");
  const inside = run.value?.inside;
  return (
    <Panel
      title="Inside an agent"
      tools={
        <Select
          label="Agent"
          value={String(inside?.agent ?? 0)}
          options={numbered(description.names.agents)}
          onChange={(agent) => show({ agent: Number(agent) })}
        />
      }
    >
      {inside && (
        <div class="inside">
          <Hearing description={description} {...inside} />
          <UpdateTable description={description} {...inside} />
        </div>
      )}
    </Panel>
  );
}
