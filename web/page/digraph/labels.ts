import type { Size } from "../ui/size.ts";
import type { Layout, Spot } from "./geometry.ts";

interface Label extends Spot {
  text: string;
}

export const smallestNumbered = 6.5;
const [mostLetters, mostLabels] = [18, 60];

export const isOwnName = (name: string): boolean => !/^(Firm|Agent|Player) \d+$/.test(name);

/** Writes beside the wanted agents, in their order, wherever that hides no node and no other label. */
export function placeLabels(
  wanted: [agent: number, text: string][],
  layout: Layout,
  size: Size,
  fontSize: number,
): Label[] {
  const { spots, nodeRadius, centre } = layout;
  const taken = spots.map(({ x, y }) => ({ x, y, across: 0.8 * nodeRadius, down: 0.8 * nodeRadius }));
  const labels: Label[] = [];
  for (const [agent, name] of wanted.slice(0, 4 * mostLabels)) {
    const [spot, letters] = [spots[agent], [...name]];
    if (!spot || labels.length === mostLabels) break;
    const text = letters.length > mostLetters ? `${letters.slice(0, mostLetters - 1).join("")}…` : name;
    const [across, down] = [0.29 * fontSize * text.length + 1, 0.55 * fontSize];
    const [dx, dy] = [nodeRadius + across + 2, nodeRadius + down + 1];
    const outwards = ({ x, y }: Spot) => (centre ? Math.hypot(x - centre.x, y - centre.y) : 0);
    const inside = Math.min(size.width - across, Math.max(across, spot.x));
    const place = [
      { x: inside, y: spot.y + dy },
      { x: inside, y: spot.y - dy },
      { x: spot.x + dx, y: spot.y },
      { x: spot.x - dx, y: spot.y },
    ]
      .sort((a, b) => outwards(b) - outwards(a))
      .find(
        ({ x, y }) =>
          x >= across &&
          x <= size.width - across &&
          y >= down &&
          y <= size.height - down &&
          taken.every((box) => Math.abs(box.x - x) >= box.across + across || Math.abs(box.y - y) >= box.down + down),
      );
    if (!place) continue;
    taken.push({ ...place, across, down });
    labels.push({ ...place, text });
  }
  return labels;
}
