import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Figure, type FigureProps } from "../charts/Figure.tsx";
import type { LiveChart } from "../engine/stage.ts";
import { drawForPrint, run, shownCharts } from "../state/run.ts";

/** A figure that follows the run. The engine draws it only while it is on screen. */
export function LiveFigure({ chart, ...figure }: { chart: LiveChart } & Omit<FigureProps, "option" | "print">): VNode {
  useEffect(() => {
    shownCharts.value = [...shownCharts.peek(), chart];
    return () => {
      const shown = shownCharts.peek();
      shownCharts.value = shown.toSpliced(shown.indexOf(chart), 1);
    };
  }, [chart]);
  return <Figure {...figure} option={run.value?.charts[chart]} print={() => drawForPrint(chart)} />;
}
