import type { VNode } from "preact";
import type { Description, RunEvent } from "../../api/index.ts";
import { addEvent, endEvent } from "../events/record.ts";
import { report } from "../state/notice.ts";
import { run, useShown } from "../state/run.ts";
import { show } from "../state/view.ts";
import { holdsAt } from "../text/events.ts";
import { count, figure } from "../text/format.ts";
import { LinkButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { numbered, Select } from "../ui/Select.tsx";
import { type InsideProps, UpdateTable } from "./UpdateTable.tsx";

const mostSenders = 4;

/** Whom the agent hears, with ways to break and to mend that. */
function Hearing({ description, agent, inspection: { hears, weights, self } }: InsideProps): VNode {
  const { agents } = description.names;
  const iteration = run.value?.frame.runs[0]?.iteration ?? 0;
  const concerns = (event: RunEvent) =>
    (event.kind === "cut" && event.to === agent) || (event.kind === "isolate" && event.agent === agent);
  const outages = [...(description.scenario.events ?? []).entries()].filter(
    ([, event]) => concerns(event) && holdsAt(event, iteration),
  );
  return (
    <p class="hearing">
      {run.value?.frame.graph.asleep?.includes(agent) && <b>Asleep, so nothing changes. </b>}
      Hears itself ({figure(self, 2)})
      {hears.slice(0, mostSenders).map((from, e) => (
        <span key={e}>
          , {agents[from]} ({figure(weights[e], 2)}){" "}
          <LinkButton
            label="Cut"
            aria-label={`Cut the link from ${agents[from]}`}
            onClick={() => addEvent({ kind: "cut", from, to: agent }).catch(report)}
          />
        </span>
      ))}
      {hears.length > mostSenders && ` and ${count(hears.length - mostSenders, "other")}`}.{" "}
      {outages.map(([e, event]) => {
        const words = event.kind === "cut" ? `Restore the link from ${agents[event.from]}` : "Reconnect it";
        return <LinkButton key={e} label={words} aria-label={words} onClick={() => endEvent(e)} />;
      })}{" "}
      {!outages.some(([, { kind }]) => kind === "isolate") && (
        <LinkButton
          label="Isolate it"
          aria-label="Isolate it"
          onClick={() => addEvent({ kind: "isolate", agent }).catch(report)}
        />
      )}
    </p>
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
        <div class={description.methods[0]?.theorem ? "inside" : "inside long"}>
          <Hearing description={description} {...inside} />
          <UpdateTable description={description} {...inside} />
        </div>
      )}
    </Panel>
  );
}
