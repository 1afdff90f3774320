import type { VNode } from "preact";
import type { Frame, Names } from "../../api/index.ts";
import { errorColours, rampTop } from "../digraph/colours.ts";
import { describeConnectivity } from "../digraph/connectivity.ts";
import { Digraph } from "../digraph/Digraph.tsx";
import { ErrorLegend } from "../digraph/ErrorLegend.tsx";
import { readableRun } from "../state/readable.ts";
import type { Run } from "../state/run.ts";
import { playing, speed } from "../state/transport.ts";
import { show, view } from "../state/view.ts";
import { capital, count, figure, listed, whole } from "../text/format.ts";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { usePanelMenu } from "../ui/usePanelMenu.tsx";

const title = "Who hears whom";
const mostRows = 100;

function HearingTable({ frame: { graph, listeners, guessErrors }, names }: { frame: Frame; names: Names }): VNode {
  const heard = names.agents.slice(0, Math.min(listeners, mostRows)).map((): string[] => []);
  for (const [e, [from, to]] of graph.edges.entries())
    heard[to]?.push(`${names.agents[from]} (${figure(graph.weights[e], 2)})`);
  return (
    <Table
      label={title}
      head={[capital(names.noun), "hears (weight)", "error"]}
      rows={heard.map((senders, i) => [names.agents[i], listed(senders) || "nobody", figure(guessErrors[i], 2)])}
      total={names.agents.length}
    />
  );
}

/** Up to this many iterations a second, messages are seen to travel. */
const slow = 2;

export function NetworkPanel({ onPick }: { onPick?(agent: number): void }): VNode {
  const run = readableRun.value as Run; // views are drawn only once there is one
  const { names, connectivity, scenario } = run.description;
  const { frame, proof } = run;
  const shares = proof && "pi" in proof ? proof.pi : undefined;
  const iteration = whole(frame.runs[0]?.iteration ?? 0);
  const { loss, delay, jitter, asleep } = scenario.channel ?? {};
  const faults = [
    loss && "a cross is a lost message",
    (delay || jitter) && "a dashed arrow is late by its number",
    (asleep || scenario.events?.some(({ kind }) => kind === "stall")) && "a grey node sleeps",
  ].flatMap((words) => words || []);
  const { circle, measure } = view.value;
  const shaped = Boolean(run.description.positions ?? frame.radios);
  const reshape = { [circle ? "Draw the network’s shape" : "Draw on a circle"]: () => show({ circle: !circle }) };
  const [menu, asTable] = usePanelMenu(title, "graph", shaped ? reshape : {});
  const [agreement, top] = [measure === "consensusError", rampTop(run)];
  const partial = frame.listeners < names.agents.length;
  return (
    <Panel
      title={title}
      tools={
        <>
          <span class="aside">graph {iteration}</span>
          {menu}
        </>
      }
      caption={
        <>
          Arrows point at the listener; width is weight{shares && "; a node’s area is its influence π"}
          {frame.radios && !circle && `; the ring is how far one ${names.noun} is heard`}.{" "}
          {faults.length > 0 ? `${capital(listed(faults))}.` : describeConnectivity(connectivity, names.agents)}
          {faults.length > 0 && connectivity.window === 0 && ` ${describeConnectivity(connectivity, names.agents)}`}
          {scenario.events?.some(({ kind }) => kind === "cut" || kind === "isolate") &&
            " That is before the events cut it."}
          {partial &&
            ` Of ${count(frame.edgeCount, "arrow")}, those into the first ${count(frame.listeners, names.noun)} are drawn.`}
        </>
      }
    >
      {asTable ? (
        <HearingTable frame={frame} names={names} />
      ) : (
        <div class="with-legend">
          <Digraph
            graph={frame.graph}
            names={names.agents}
            {...(!circle && { positions: run.description.positions, radios: frame.radios })}
            exact={"positions" in scenario.network}
            colours={(agreement ? frame.disagreements : frame.guessErrors).map((error) => errorColours(error, top))}
            shares={shares}
            selected={onPick && view.value.agent}
            onPick={onPick}
            messageSeconds={playing.value && speed.value <= slow ? 0.9 / speed.value : undefined}
            label={`Digraph of ${count(names.agents.length, names.noun)} and ${count(frame.edgeCount, "arrow")} at iteration ${iteration}`}
          />
          <ErrorLegend title={agreement ? "off the mean guess" : "error of its guesses"} top={top} />
        </div>
      )}
    </Panel>
  );
}
