import type { ChartOption } from "../../api/index.ts";
import { figure, logTick } from "../ui/format.ts";

export interface Axis {
  type: string;
  name: string;
  min?: number;
  max?: number;
  axisLabel?: object;
}

export type Point = [x: number, y: number | null];

export interface Series {
  name: string;
  data?: (Point | { value: Point })[];
}

/** The parts of the core's options that the page reads. */
export interface Plot {
  xAxis: [Axis];
  yAxis: [Axis];
  series: Series[];
  legend: object;
  tooltip: object;
}

export function plotOf(option: ChartOption): Plot {
  return option as unknown as Plot;
}

function dressAxis(axis: Axis): object {
  const log = axis.type === "log";
  const decades = log && axis.min && axis.max ? Math.log10(axis.max / axis.min) : 0;
  return {
    ...axis,
    // Left to itself, ECharts goes from one decade a tick straight to ten.
    interval: decades > 0 ? Math.ceil(decades / 7 - 1e-9) : undefined,
    nameMoveOverlap: true,
    axisLabel: { ...axis.axisLabel, formatter: log ? logTick : (value: number) => figure(value, 4) },
  };
}

/** Adds what JSON cannot carry: how numbers are set, and tooltips that are drawn as text and never as HTML. */
export function dress(option: ChartOption, hidden: Record<string, boolean> = {}): ChartOption {
  const { xAxis, yAxis, legend, tooltip } = plotOf(option);
  return {
    ...option,
    xAxis: xAxis.map(dressAxis),
    yAxis: yAxis.map(dressAxis),
    legend: { ...legend, selected: hidden },
    tooltip: {
      ...tooltip,
      renderMode: "richText",
      confine: true,
      valueFormatter: (value: unknown) => figure(typeof value === "number" ? value : null, 4),
      axisPointer: { label: { formatter: ({ value }: { value: number }) => `${xAxis[0].name} = ${figure(value, 4)}` } },
    },
  };
}
