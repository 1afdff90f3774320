import type { Edge, Network } from "../../api/index.ts";

/** The edges of each graph of a network that is written out; none for a generated one. */
export function framesOf(network: Network): Edge[][] {
  if (network.kind === "sequence") return network.graphs;
  if (network.kind !== "matrices") return [];
  return network.W.map((matrix) =>
    matrix.flatMap((row, to) => row.flatMap((weight, from): Edge[] => (weight > 0 && from !== to ? [[from, to]] : []))),
  );
}

const mostDrawn = 1000;

/** Edges to draw with one width. */
export function plainGraph(edges: Edge[]): { edges: Edge[]; weights: number[] } {
  const drawn = edges.slice(0, mostDrawn);
  return { edges: drawn, weights: drawn.map(() => 0.5) };
}
