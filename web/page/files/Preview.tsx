import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ImportedFile, Network } from "../../api/index.ts";
import { Digraph } from "../digraph/Digraph.tsx";
import { framesOf, plainGraph } from "../digraph/frames.ts";
import { cournotColumns, cournotRows } from "../editors/cournotRows.ts";
import { Select } from "../ui/Select.tsx";
import { Table } from "../ui/Table.tsx";

const mostShown = 50;

function NetworkPreview({ network, names }: { network: Network; names: string[] }): VNode {
  const [frame, setFrame] = useState(0);
  const frames = framesOf(network);
  const edges = frames[frame] ?? [];
  const options = Object.fromEntries(
    frames.slice(0, mostShown).map((_, k) => [k, `Graph ${k + 1} of ${frames.length}`]),
  );
  return (
    <div class="drawing">
      <Digraph graph={plainGraph(edges)} names={names} label="The network as it was read" />
      <div class="drawing-notes">
        {frames.length > 1 && (
          <Select label="Graph" value={String(frame)} options={options} onChange={(k) => setFrame(Number(k))} />
        )}
        <Table
          label="Arrows"
          head={["arrow", "means"]}
          rows={edges
            .slice(0, mostShown)
            .map(([from, to]) => [`${from + 1} → ${to + 1}`, `${names[to]} hears ${names[from]}`])}
          total={edges.length}
        />
      </div>
    </div>
  );
}

/** What a file was read as. */
export function Preview({ file: { game, network, scenario }, names }: { file: ImportedFile; names: string[] }): VNode {
  if (network && framesOf(network).length > 0) return <NetworkPreview network={network} names={names} />;
  if (game?.kind !== "cournot") {
    return (
      <p>
        It holds{" "}
        {scenario
          ? "a whole scenario"
          : game
            ? `a game of the kind “${game.kind}”`
            : `a network of the kind “${network?.kind}”`}
        .
      </p>
    );
  }
  const rows = cournotRows(game);
  return (
    <Table label="The table as it was read" head={cournotColumns} rows={rows.slice(0, mostShown)} total={rows.length} />
  );
}
