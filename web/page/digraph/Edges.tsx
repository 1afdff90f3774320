import type { VNode } from "preact";
import type { Graph } from "../../api/index.ts";
import { arrow, type Layout } from "./geometry.ts";

interface Props {
  graph: Pick<Graph, "edges" | "weights">;
  layout: Layout;
  /** Multiplies every width. */
  boldness: number;
  class?: string;
}

/** Arrows of nearly the same width share two paths, so that a thousand edges are a few elements. */
export function Edges({ graph: { edges, weights }, layout, boldness, class: kind = "" }: Props): VNode {
  const { centre, nodeRadius } = layout;
  const crowding = Math.min(1, Math.sqrt(40 / Math.max(1, edges.length)));
  const bundles = new Map<number, { shafts: string; heads: string }>();
  edges.forEach((edge, e) => {
    const width = Math.round(5 * boldness * (0.4 + 2.6 * (weights[e] ?? 0) * crowding)) / 5;
    const headLength = Math.min(4 + 2.5 * width, 3 + nodeRadius, centre ? Infinity : 1.5 + 0.6 * nodeRadius);
    const drawn = arrow(edge, layout, headLength);
    if (!drawn) return;
    const bundle = bundles.get(width) ?? { shafts: "", heads: "" };
    bundles.set(width, { shafts: bundle.shafts + drawn.shaft, heads: bundle.heads + drawn.head });
  });
  return (
    <g class={`edges ${kind}`} opacity={0.35 + 0.65 * crowding}>
      {[...bundles].map(([width, { shafts, heads }]) => (
        <g key={width}>
          <path class="shafts" d={shafts} stroke-width={width} />
          <path class="heads" d={heads} />
        </g>
      ))}
    </g>
  );
}
