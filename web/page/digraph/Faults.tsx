import type { VNode } from "preact";
import type { Graph } from "../../api/index.ts";
import { arrow, type Layout } from "./geometry.ts";

const mostMarked = 60;

interface Props {
  graph: Pick<Graph, "edges" | "lost" | "delays">;
  layout: Layout;
  boldness: number;
}

/** A lost message gets half way, and ends in a cross. A late one carries its age. */
export function Faults({ graph: { edges, lost = [], delays = [] }, layout, boldness }: Props): VNode {
  const reach = 3.5 * boldness;
  const dropped = lost.flatMap((edge) => arrow(edge, layout) ?? []);
  const crosses = dropped.map(
    ({ middle: { x, y } }) =>
      `M${x - reach} ${y - reach}l${2 * reach} ${2 * reach}m0 ${-2 * reach}l${-2 * reach} ${2 * reach}`,
  );
  return (
    <g class="faults">
      <path class="lost" d={dropped.map(({ half }) => half).join("")} stroke-width={boldness} />
      <path class="crosses" d={crosses.join("")} stroke-width={1.8 * boldness} />
      {edges.length <= mostMarked &&
        edges.map((edge, e) => {
          const late = (delays[e] ?? 0) > 0 && arrow(edge, layout);
          return (
            late && (
              <text key={e} {...late.middle}>
                {delays[e]}
              </text>
            )
          );
        })}
    </g>
  );
}
