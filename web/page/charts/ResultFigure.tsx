import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ChartOption, Drawable, Effort } from "../../api/index.ts";
import { query } from "../engine/client.ts";
import { chartStyle } from "../state/look.ts";
import { report } from "../state/notice.ts";
import { later } from "../ui/settled.ts";
import { Figure, type FigureProps } from "./Figure.tsx";

interface Props<Name extends keyof Drawable> extends Omit<FigureProps, "option" | "print"> {
  chart: Name;
  result: Drawable[Name];
  against?: Effort;
}

/** Partial results come faster than a chart is worth redrawing. */
const shortestShowing = 200;

export function ResultFigure<Name extends keyof Drawable>({ chart, result, against, ...figure }: Props<Name>): VNode {
  const [option, setOption] = useState<ChartOption>();
  const drawnAt = useRef(Number.NEGATIVE_INFINITY);
  const style = chartStyle.value;
  useEffect(() => {
    const draw = () => {
      drawnAt.current = performance.now();
      query("draw", chart, result, { ...style, against }).then(setOption, report);
    };
    return later(draw, Math.max(0, drawnAt.current + shortestShowing - performance.now()));
  }, [chart, result, style, against]);
  return <Figure {...figure} option={option} print={() => query("draw", chart, result, { against })} />;
}
