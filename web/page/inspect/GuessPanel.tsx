import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Description } from "../../api/index.ts";
import { errorChannels, rampTop } from "../digraph/colours.ts";
import { ErrorLegend } from "../digraph/ErrorLegend.tsx";
import { run, useShown } from "../state/run.ts";
import { figure, whole } from "../text/format.ts";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { usePanelMenu } from "../ui/usePanelMenu.tsx";

function HeatMap({ cells, top }: { cells: number[][]; top: number }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = [cells[0]?.length ?? 1, cells.length];
  useEffect(() => {
    const pixels = Uint8ClampedArray.from(cells.flat().flatMap((error) => [...errorChannels(error, top), 255]));
    canvas.current?.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0);
  }, [cells, top]);
  return (
    <canvas
      ref={canvas}
      width={width}
      height={height}
      role="img"
      aria-label="Heat map of how far off each guess is. Its menu shows it as a table."
    />
  );
}

/** Every agent's guess of every decision. As the agents agree, each column takes one colour. */
export function GuessPanel({
  description: { names },
  fromMean,
}: {
  description: Description;
  fromMean?: boolean;
}): VNode {
  useShown(fromMean ? "disagreement" : "guesses");
  const title = fromMean ? "Disagreement" : "All guesses";
  const [menu, asTable] = usePanelMenu(title, "heat map");
  const cells = fromMean ? run.value?.disagreementMap : run.value?.guessMap;
  const top = run.value ? rampTop(run.value) : 1;
  const rowName = (row: number) => (cells?.length === names.agents.length ? names.agents[row] : `Group ${row + 1}`);
  return (
    <Panel title={title} tools={menu}>
      {cells && asTable && (
        <Table
          label={fromMean ? "Distances from the mean guess" : "Errors of the guesses"}
          head={["Who", "best guess is off by", "worst"]}
          rows={cells.map((row, i) => [rowName(i), figure(Math.min(...row), 2), figure(Math.max(...row), 2)])}
        />
      )}
      {cells && !asTable && (
        <div class="with-legend">
          <div class="heat">
            <span class="down">
              {names.noun} 1 to {whole(names.agents.length)}
            </span>
            <HeatMap cells={cells} top={top} />
            <span class="along">its guess of decision 1 to {whole(names.decisions.length)}</span>
          </div>
          <ErrorLegend title={fromMean ? "off the mean" : "error"} top={top} />
        </div>
      )}
    </Panel>
  );
}
