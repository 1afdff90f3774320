import type { VNode } from "preact";
import type { Description } from "../../api/index.ts";
import { readableRun } from "../state/readable.ts";
import { figure } from "../ui/format.ts";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { MarketPanel } from "./MarketPanel.tsx";

const mostRows = 60;

/** The actions in numbers: by market for a Cournot game. */
export function DecisionPanel({ description }: { description: Description }): VNode {
  const { market, runs = [] } = readableRun.value?.frame ?? {};
  const { actions = [], equilibrium } = runs[0] ?? {};
  if (market) return <MarketPanel description={description} market={market} quantities={actions} />;
  const { decisions } = description.names;
  return (
    <Panel title="Decisions">
      <Table
        label="Decisions and their equilibrium values"
        head={["Decision", "now", "at equilibrium"]}
        rows={decisions
          .slice(0, mostRows)
          .map((name, j) => [name, figure(actions[j] ?? null, 4), figure(equilibrium?.[j] ?? null, 4)])}
        total={decisions.length}
      />
    </Panel>
  );
}
