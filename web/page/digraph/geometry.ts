import type { Edge, Position, Radio } from "../../api/index.ts";
import type { Size } from "../ui/size.ts";

export interface Spot {
  x: number;
  y: number;
}

export interface Layout {
  /** Each agent's place, the same for every graph unless the agents move. */
  spots: Spot[];
  nodeRadius: number;
  /** The middle of the circle, if they stand on one. */
  centre?: Spot;
  /** The top left corner and the side of the square, if they move in one. */
  square?: Spot & { side: number };
}

const smallestNode = 1.5;

/** Clockwise from the top. */
export function onCircle(agents: number, { width, height }: Size, largestNode: number): Layout {
  const room = Math.min(width, height) / 2;
  const nodeRadius = Math.max(
    smallestNode,
    Math.min(largestNode, room / 3, (room * 1.7) / agents + (agents > 40 ? 0.5 : 0)),
  );
  const centre = { x: width / 2, y: height / 2 };
  const ring = room - nodeRadius - (nodeRadius < 7 ? 22 : 4); // small nodes have their numbers outside
  // Two agents sit side by side.
  const turn = agents === 2 ? -Math.PI / 2 : 0;
  const spots = Array.from({ length: agents }, (_, i) => {
    const angle = turn + (2 * Math.PI * i) / agents;
    return { x: centre.x + ring * Math.sin(angle), y: centre.y - ring * Math.cos(angle) };
  });
  return { spots, centre, nodeRadius };
}

/** The distance to the nearest other spot that three in four spots have at least. */
function spacing(spots: Spot[]): number {
  const sampled = spots.filter((_, i) => i % Math.ceil(spots.length / 100) === 0);
  const nearest = sampled.map((a) =>
    Math.min(...spots.map((b) => (a === b ? Infinity : (a.x - b.x) ** 2 + (a.y - b.y) ** 2))),
  );
  return Math.sqrt(nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 4)] ?? 0);
}

/** Fits positions to the panel. Neither side is stretched by more than `stretch` against the other. */
export function fitted(positions: Position[], { width, height }: Size, largestNode: number, stretch: number): Layout {
  const [across, up] = [0, 1].map((axis) => {
    const values = positions.map((position) => position[axis] ?? 0);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least || Number.MIN_VALUE };
  }) as [{ middle: number; span: number }, { middle: number; span: number }];
  const margin = 2 * largestNode + 12;
  const [wide, tall] = [Math.max(1, width - margin) / across.span, Math.max(1, height - margin) / up.span];
  const [sx, sy] = [Math.min(wide, stretch * tall, 1e300), Math.min(tall, stretch * wide, 1e300)];
  const spots = positions.map(([x, y]) => ({
    x: width / 2 + sx * (x - across.middle),
    y: height / 2 - sy * (y - up.middle),
  }));
  return { spots, nodeRadius: Math.max(smallestNode, Math.min(largestNode, 0.36 * spacing(spots))) };
}

export function inSquare(radios: Radio[], { width, height }: Size, largestNode: number): Layout {
  const room = Math.min(width, height);
  const nodeRadius = Math.max(smallestNode, Math.min(largestNode, (0.15 * room) / Math.sqrt(radios.length)));
  const side = Math.max(1, room - 2 * nodeRadius - 2);
  const square = { x: (width - side) / 2, y: (height - side) / 2, side };
  return {
    spots: radios.map(({ x, y }) => ({ x: square.x + side * x, y: square.y + side * (1 - y) })),
    nodeRadius,
    square,
  };
}

/** A spot is drawn at zoom times its place, moved by x and y. */
export interface Camera extends Spot {
  zoom: number;
}

export function seenThrough(camera: Camera, layout: Layout, largestNode: number): Layout {
  if (camera.zoom === 1) return layout;
  const seen = ({ x, y }: Spot) => ({ x: camera.x + camera.zoom * x, y: camera.y + camera.zoom * y });
  const { spots, nodeRadius, centre, square } = layout;
  return {
    spots: spots.map(seen),
    nodeRadius: Math.min(largestNode, nodeRadius * camera.zoom ** 0.8),
    centre: centre && seen(centre),
    square: square && { ...seen(square), side: camera.zoom * square.side },
  };
}

/** The agent nearest to a place, if it is within a fingertip of it. */
export function nodeAt({ spots, nodeRadius }: Layout, place: Spot): number | undefined {
  const distances = spots.map(({ x, y }) => Math.hypot(x - place.x, y - place.y));
  const least = Math.min(...distances);
  return least <= nodeRadius + 14 ? distances.indexOf(least) : undefined;
}

function towards(from: Spot, to: Spot, distance: number): Spot {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

const at = ({ x, y }: Spot) => `${x.toFixed(1)} ${y.toFixed(1)}`;

interface Arrow {
  shaft: string;
  head: string;
  /** The shaft as far as its middle. */
  half: string;
  middle: Spot;
}

/**
 * An arrow between two nodes' rims. On a circle it bends inwards, clear of the nodes that it passes,
 * and always a little to its left, so that the two ways of a pair stay apart.
 */
export function arrow(edge: Edge, { centre, nodeRadius, spots }: Layout, headLength = 0): Arrow | undefined {
  const [from, to] = [spots[edge[0]], spots[edge[1]]];
  if (!from || !to) return undefined;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const [inwards, left] = spots.length > 8 ? [0.4, 0.07] : [0, 0.12];
  const pull = centre ?? middle;
  const control = {
    x: middle.x + inwards * (pull.x - middle.x) + left * (to.y - from.y),
    y: middle.y + inwards * (pull.y - middle.y) - left * (to.x - from.x),
  };
  const tip = towards(to, control, nodeRadius + 1);
  const neck = towards(to, control, nodeRadius + 1 + headLength);
  const across = { x: 0.42 * (tip.y - neck.y), y: -0.42 * (tip.x - neck.x) };
  const barb = (side: number) => at({ x: neck.x + side * across.x, y: neck.y + side * across.y });
  const between = (a: Spot, b: Spot) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const tail = towards(from, control, nodeRadius);
  const halfWay = between(between(tail, control), between(control, neck));
  return {
    half: `M${at(tail)}Q${at(between(tail, control))} ${at(halfWay)}`,
    middle: halfWay,
    shaft: `M${at(tail)}Q${at(control)} ${at(neck)}`,
    head: `M${at(tip)}L${barb(1)}L${barb(-1)}Z`,
  };
}
