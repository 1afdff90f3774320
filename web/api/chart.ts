/** An ECharts option. It is plain JSON, with no functions. */
export type ChartOption = Record<string, unknown>;

export interface ChartStyle {
  dark?: boolean;
  /** Type and lines for the back of a lecture hall. */
  large?: boolean;
}
