import type { VNode } from "preact";
import type { Scenario, TrialsResult } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { fewNote } from "./statistics.ts";
import { TrialList } from "./TrialList.tsx";

interface Props {
  result: TrialsResult;
  scenario: Scenario;
  table: string[][];
  caption?: string;
}

export function TrialResults({ result, scenario, table: [head = [], ...rows], caption = "" }: Props): VNode {
  return (
    <>
      <Panel
        title="Iterations needed"
        caption={`The figures are of the runs that converged, without those that stopped early; every run is counted. ${fewNote(result.results)}${caption}`}
      >
        <Table label="Summary" head={head} rows={rows} stacks />
      </Panel>
      <div class="pair">
        <ResultFigure chart="histogram" title="Histogram" result={result} />
        <TrialList result={result} scenario={scenario} />
      </div>
    </>
  );
}
