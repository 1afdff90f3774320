import type { VNode } from "preact";
import type { Description, GeneratedNetwork, Network, Weights } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { TrialsSetting } from "../controls/Setting.tsx";
import { view } from "../state/view.ts";
import { networkNames, weightNames } from "../text/words.ts";
import { LinkButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { openLive } from "./openLive.ts";
import { fewNote } from "./statistics.ts";
import { networkTable, runsSheet } from "./tables.ts";

const standardKinds = ["shuffled-cycle", "cycle", "star", "complete", "clusters", "intermittent"] as const;

function networksLike(network: Network): Partial<GeneratedNetwork>[] {
  const own = network as GeneratedNetwork;
  const { undirected } = own;
  const rules = (Object.keys(weightNames) as Weights[]).filter((weights) => undirected || weights !== "metropolis");
  const standard = standardKinds.map((kind) => ({ kind, undirected }));
  const further = own.kind in networkNames && !standard.some(({ kind }) => kind === own.kind) ? [own] : [];
  return [...standard, ...further].flatMap((shape) => rules.map((weights) => ({ ...shape, weights })));
}

export function Networks({ scenario, algorithms, methods }: Description): VNode {
  const networks = networksLike(scenario.network);
  // A rule that reads the Perron vector cannot run on them all.
  const compared = algorithms.filter((_, i) => !methods[i]?.global);
  const request = { scenario, algorithms: compared, networks, trials: view.value.trials ?? 10 };
  return (
    <Bench
      job={jobs.networks}
      request={request}
      about="This game, with these methods, under every weight rule: on six standard networks, and on the kind that you chose."
      settings={<TrialsSetting trials={request.trials} />}
      csv={runsSheet}
      latex={networkTable}
    >
      {(result) => {
        const [head = [], ...rows] = networkTable(result);
        const open = (row: number) =>
          openLive({ ...scenario, algorithm: compared[0], network: networks[row] }, ["network"]);
        return (
          <div class="pair tall">
            <ResultFigure chart="networks" title="Networks compared" result={result} />
            <Panel
              title="Mean iterations"
              caption={`Of the runs that converged. ${fewNote(result.results)}Click a network to watch a run on it.`}
            >
              <Table
                label="Mean iterations by network"
                head={head}
                rows={rows.map(([name = "", ...cells], row) => [
                  <LinkButton key={row} label={name} onClick={() => open(row)} />,
                  ...cells,
                ])}
              />
            </Panel>
          </div>
        );
      }}
    </Bench>
  );
}
