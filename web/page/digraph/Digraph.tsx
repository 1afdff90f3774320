import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Graph, Position, Radio } from "../../api/index.ts";
import { presenting } from "../state/look.ts";
import { Button } from "../ui/Button.tsx";
import { useSize } from "../ui/size.ts";
import { Edges } from "./Edges.tsx";
import { Faults } from "./Faults.tsx";
import { arrow, fitted, inSquare, type Layout, nodeAt, onCircle, seenThrough } from "./geometry.ts";
import { type NodeProps, Nodes } from "./Nodes.tsx";
import { placeOf, type Steering, useCamera } from "./useCamera.ts";

interface Props extends NodeProps {
  graph: Omit<Graph, "self">;
  label: string;
  /** Without either of these, the agents stand on a circle. */
  positions?: Position[] | null;
  radios?: Radio[] | null;
  /** The positions are a file's own, and keep their proportions. */
  exact?: boolean;
  /** Sends a dot along each edge, in this many seconds. */
  messageSeconds?: number;
  /** Makes a drag from one node to another pick them both. */
  draggable?: boolean;
}

const mostMessages = 150;

function Messages({ graph, layout, seconds }: { graph: Props["graph"]; layout: Layout; seconds: number }): VNode {
  const round = useRef({ graph, count: 0 });
  if (round.current.graph !== graph) round.current = { graph, count: round.current.count + 1 };
  return (
    <g key={round.current.count} class="messages">
      {graph.edges.slice(0, mostMessages).map((edge, e) => (
        <circle
          key={e}
          r={Math.max(2, layout.nodeRadius / 3)}
          style={{ offsetPath: `path("${arrow(edge, layout)?.shaft}")`, animationDuration: `${seconds}s` }}
        />
      ))}
    </g>
  );
}

/** The square that agents move in, and the reach of one of them. */
function Ground({
  layout: { square, spots },
  radios,
  agent,
}: {
  layout: Layout;
  radios: Radio[];
  agent: number;
}): VNode | null {
  const [spot, radio] = [spots[agent], radios[agent]];
  return square ? (
    <g class="ground">
      <rect x={square.x} y={square.y} width={square.side} height={square.side} />
      {spot && radio && <circle cx={spot.x} cy={spot.y} r={square.side * radio.range} />}
    </g>
  ) : null;
}

function ZoomButtons({ camera, zoomBy }: Steering): VNode {
  const button = (label: string, face: string, factor: number) => (
    <Button
      label={face}
      aria-label={label}
      title={label}
      disabled={factor < 1 && camera.zoom === 1}
      onClick={() => zoomBy(factor)}
    />
  );
  return (
    <div class="zoom">
      {button("Zoom in", "+", 1.6)}
      {button("Zoom out", "−", 1 / 1.6)}
      {camera.zoom > 1 && button("Show all", "↺", 0)}
    </div>
  );
}

/** Beyond this many, nodes on a circle are too small to read without zooming. */
const roomyCircle = 40;

export function Digraph({ graph, label, messageSeconds, draggable, positions, radios, exact, ...nodes }: Props): VNode {
  const [holder, size] = useSize();
  const [pointed, setPointed] = useState<number>();
  const zoomable = !draggable && (Boolean(positions ?? radios) || nodes.names.length > roomyCircle);
  const steering = useCamera(size, zoomable);
  const { names, selected = null, onPick } = nodes;
  const { x, y, zoom } = steering.camera;
  const boldness = presenting.value ? 1.7 : 1;
  const largest = boldness * (names.length > 8 ? 14 : 20);
  const unzoomed = useMemo(() => {
    if (radios) return inSquare(radios, size, largest);
    return positions ? fitted(positions, size, largest, exact ? 1 : 1.5) : onCircle(names.length, size, largest);
  }, [names.length, positions, radios, exact, size, largest]);
  const layout = useMemo(() => seenThrough({ x, y, zoom }, unzoomed, largest), [x, y, zoom, unzoomed, largest]);

  const edgesWhere = (holds: (from: number, to: number, late: boolean) => boolean) => {
    const kept = graph.edges.map(([from, to], e) => holds(from, to, (graph.delays?.[e] ?? 0) > 0));
    return { edges: graph.edges.filter((_, e) => kept[e]), weights: graph.weights.filter((_, e) => kept[e]) };
  };
  const edges = useMemo(
    () => (
      <>
        <Edges graph={edgesWhere((_from, _to, late) => !late)} layout={layout} boldness={boldness} />
        {graph.delays && (
          <Edges graph={edgesWhere((_from, _to, late) => late)} layout={layout} boldness={boldness} class="late" />
        )}
        <Faults graph={graph} layout={layout} boldness={boldness} />
        <Edges graph={edgesWhere((_, to) => to === selected)} layout={layout} boldness={1.5 * boldness} class="heard" />
      </>
    ),
    [graph, layout, selected, boldness],
  );
  const near = pointed === undefined ? undefined : edgesWhere((from, to) => from === pointed || to === pointed);

  const pressed = useRef<number | undefined>(undefined);
  function point(event: PointerEvent): void {
    const dragged = !draggable && steering.follow(event);
    const agent =
      event.type === "pointerleave" || event.type === "pointercancel" ? undefined : nodeAt(layout, placeOf(event));
    if (!draggable) setPointed(agent);
    if (event.type !== "pointerdown" && event.type !== "pointerup") return;
    const down = event.type === "pointerdown";
    if (
      agent !== undefined &&
      (draggable ? down || (agent !== pressed.current && selected !== null) : !down && !dragged)
    )
      onPick?.(agent);
    pressed.current = agent;
  }
  return (
    <div
      class={`digraph${draggable ? " draggable" : ""}${zoom > 1 ? " zoomed" : ""}${zoomable ? " zoomable" : ""}`}
      ref={holder}
    >
      <svg
        width={size.width}
        height={size.height}
        role={onPick ? "group" : "img"}
        aria-label={label}
        onPointerDown={point}
        onPointerMove={point}
        onPointerUp={point}
        onPointerLeave={point}
        onPointerCancel={point}
        onWheel={(event) => zoomable && steering.wheel(event)}
      >
        {radios && <Ground layout={layout} radios={radios} agent={pointed ?? selected ?? 0} />}
        <g class={near && "faded"}>{edges}</g>
        {near && <Edges graph={near} layout={layout} boldness={1.3 * boldness} class="near" />}
        {messageSeconds && <Messages graph={graph} layout={layout} seconds={messageSeconds} />}
        {size.width > 0 && (
          <Nodes
            {...nodes}
            asleep={graph.asleep}
            layout={layout}
            size={size}
            near={near && new Set([pointed ?? 0, ...near.edges.flat()])}
          />
        )}
      </svg>
      {zoomable && <ZoomButtons {...steering} />}
    </div>
  );
}
