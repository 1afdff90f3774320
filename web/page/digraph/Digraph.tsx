import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Graph } from "../../api/index.ts";
import { useSize } from "../ui/size.ts";
import { errorColours } from "./colours.ts";
import { Edges } from "./Edges.tsx";
import { layOut } from "./geometry.ts";

interface Props {
  graph: Graph;
  names: string[];
  errors: number[];
  label: string;
  /** Makes each node's area its share. */
  shares?: number[];
}

const smallestLabelledNode = 7;

export function Digraph({ graph, names, errors, label, shares }: Props): VNode {
  const [holder, size] = useSize();
  const layout = useMemo(() => layOut(names.length, size, names.length > 8 ? 14 : 20), [names.length, size]);
  const edges = useMemo(() => <Edges graph={graph} layout={layout} boldness={1} />, [graph, layout]);
  const { spots, nodeRadius } = layout;
  const largestShare = Math.max(...(shares ?? [1]));
  return (
    <div class="digraph" ref={holder}>
      <svg width={size.width} height={size.height} role="img" aria-label={label}>
        {edges}
        {spots.map(({ x, y }, i) => {
          const radius = nodeRadius * Math.sqrt((shares?.[i] ?? 1) / largestShare);
          const { fill, text } = errorColours(errors[i] ?? 0);
          return (
            <g key={i} class="node" transform={`translate(${x} ${y})`}>
              <title>{names[i]}</title>
              <circle r={radius} fill={fill} stroke-width={Math.min(1, nodeRadius / 8)} />
              {radius >= smallestLabelledNode && (
                <text fill={text} font-size={0.95 * radius}>
                  {i + 1}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
