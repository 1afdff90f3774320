import type { Connectivity } from "../../api/index.ts";
import { listed, whole } from "../ui/format.ts";

export function describeConnectivity({ window, cutOff = [] }: Connectivity, names: string[]): string {
  if (window === 1) return "Every graph is strongly connected.";
  if (window > 1) return `Connected only jointly: any ${whole(window)} graphs in a row reach everyone.`;
  const apart = listed(cutOff.map((agent) => names[agent] ?? ""));
  return `Never connected: ${apart} ${cutOff.length === 1 ? "is" : "are"} cut off from the rest, one way or both.`;
}
