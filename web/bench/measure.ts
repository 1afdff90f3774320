import type { Lab, LoadOptions } from "../api/index.ts";
import type { baseline } from "./baseline.ts";

export interface Context {
  lab: Lab;
  load(options?: LoadOptions): Promise<Lab>;
  baseline: typeof baseline;
}

/** A measured figure, beside the bound that it should keep, if it has one. */
export interface Finding {
  what: string;
  value: number;
  atMost?: number;
  detail?: string;
}

export type Benchmark = (context: Context) => AsyncIterable<Finding>;

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export const short = (value: number): string => Number(value.toPrecision(3)).toLocaleString("en-US");

type Cost = () => number | Promise<number>;

/** Takes two costs in turns, so that a busy machine slows both, and gives the median of their ratios. */
export async function ratio(
  what: string,
  unit: string,
  ours: Cost,
  yardstick: Cost,
  atMost?: number,
  rounds = 7,
): Promise<Finding> {
  const pairs: [number, number][] = [];
  for (let round = 0; round <= rounds; round++) pairs.push([await ours(), await yardstick()]);
  pairs.shift(); // the warm-up
  const detail = `${short(median(pairs.map(([a]) => a)))} against ${short(median(pairs.map(([, b]) => b)))} ${unit}`;
  return { what, value: median(pairs.map(([a, b]) => a / b)), atMost, detail };
}
