import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Drawing, Edge, SequenceNetwork } from "../../api/index.ts";
import { ApplyButton } from "../controls/ApplyButton.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { describeConnectivity } from "../digraph/connectivity.ts";
import { Digraph } from "../digraph/Digraph.tsx";
import { framesOf, plainGraph } from "../digraph/frames.ts";
import { query } from "../engine/client.ts";
import { replacePart } from "../state/parts.ts";
import { run } from "../state/run.ts";
import { listed } from "../text/format.ts";
import { Button } from "../ui/Button.tsx";
import { Select } from "../ui/Select.tsx";
import { useAnswer } from "../ui/useAnswer.ts";
import { type EditorProps, useKeptTexts } from "./Editor.tsx";

const mostListed = 60;

function toggled(edges: Edge[], [from, to]: Edge): Edge[] {
  const others = edges.filter((edge) => edge[0] !== from || edge[1] !== to);
  return others.length < edges.length ? others : [...edges, [from, to]];
}

export function DrawDialog({ description }: EditorProps): VNode {
  const { scenario } = description;
  const { agents } = description.names;
  const [graphs, setGraphs] = useKeptTexts("draw", [scenario.network, agents.length], () => {
    const written = framesOf(scenario.network);
    return written.length > 0 ? written : [run.peek()?.frame.graph.edges ?? []];
  });
  const [frame, setFrame] = useState(0);
  const [sender, setSender] = useState<number | null>(null);
  const edges = graphs[frame] ?? [];
  const weights = "weights" in scenario.network ? scenario.network.weights : "uniform";
  const { names, positions } = scenario.network as Drawing;
  const network = (frames: Edge[][]): SequenceNetwork => ({
    kind: "sequence",
    graphs: frames,
    weights,
    names,
    positions,
  });
  const connectivityOf = (frames: Edge[][]) => query("connectivity", { game: scenario.game, network: network(frames) });
  const [own, all] =
    useAnswer(() => Promise.all([connectivityOf([edges]), connectivityOf(graphs)]), [graphs, frame]).value ?? [];

  const setEdges = (changed: Edge[]) => setGraphs(graphs.with(frame, changed));
  function pick(agent: number): void {
    if (sender !== null && sender !== agent) setEdges(toggled(edges, [sender, agent]));
    setSender(sender === null ? agent : null);
  }
  function setFrames(changed: Edge[][], shown: number): void {
    setGraphs(changed);
    setFrame(shown);
  }
  return (
    <Dialog
      title="Draw a network"
      wide
      actions={<ApplyButton apply={() => replacePart({ network: network(graphs) })} />}
    >
      <div class="bench-tools">
        <Select
          label="Frame"
          value={String(frame)}
          options={Object.fromEntries(graphs.map((_, k) => [k, `Frame ${k + 1} of ${graphs.length}`]))}
          onChange={(k) => setFrame(Number(k))}
        />
        <Button label="Add a frame" onClick={() => setFrames(graphs.toSpliced(frame + 1, 0, []), frame + 1)} />
        <Button
          label="Remove this frame"
          disabled={graphs.length < 2}
          onClick={() => setFrames(graphs.toSpliced(frame, 1), Math.max(0, frame - 1))}
        />
        <Button label="Clear its arrows" onClick={() => setEdges([])} />
      </div>
      <div class="drawing">
        <Digraph
          graph={plainGraph(edges)}
          names={agents}
          label="The frame being drawn"
          selected={sender}
          onPick={pick}
          draggable
        />
        <div class="drawing-notes">
          <p aria-live="polite">
            {sender === null
              ? "Pick a sender and then its listener, or drag between them, to add or remove an arrow. With a keyboard, use the arrow keys and Enter."
              : `From ${agents[sender]}: now pick its listener.`}
          </p>
          {own && all && (
            <p aria-live="polite">
              <strong>This frame</strong>{" "}
              {own.window === 1
                ? "is strongly connected."
                : `is not strongly connected: it cuts off ${listed(
                    (own.cutOff ?? []).map((i) => agents[i] ?? ""),
                    4,
                  )}.`}
              <br />
              <strong>All frames, repeating.</strong> {describeConnectivity(all, agents)}
            </p>
          )}
          <div class="chips">
            {edges.slice(0, mostListed).map(([from, to]) => (
              <Button
                key={`${from} ${to}`}
                label={`${from + 1} → ${to + 1} ×`}
                aria-label={`Remove the arrow ${from + 1} → ${to + 1}`}
                onClick={() => setEdges(toggled(edges, [from, to]))}
              />
            ))}
          </div>
        </div>
      </div>
    </Dialog>
  );
}
