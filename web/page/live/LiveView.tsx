import type { VNode } from "preact";
import { run } from "../state/run.ts";
import { figure } from "../ui/format.ts";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { ActionPanel } from "./ActionPanel.tsx";
import { ErrorPanel } from "./ErrorPanel.tsx";
import { MarketPanel } from "./MarketPanel.tsx";
import { NetworkPanel } from "./NetworkPanel.tsx";
import { StatusLine } from "./StatusLine.tsx";

const mostRows = 60;

export function LiveView(): VNode | null {
  const lead = run.value?.frame.runs[0];
  if (!run.value || !lead) return null;
  const { description, frame } = run.value;
  const { decisions } = description.names;
  return (
    <div class="live">
      <StatusLine />
      <NetworkPanel run={run.value} />
      <ErrorPanel description={description} />
      {frame.market ? (
        <MarketPanel description={description} market={frame.market} quantities={lead.actions} />
      ) : (
        <Panel title="Decisions">
          <Table
            label="Decisions and their equilibrium values"
            head={["Decision", "now", "at equilibrium"]}
            rows={decisions
              .slice(0, mostRows)
              .map((name, j) => [name, figure(lead.actions[j] ?? null, 4), figure(lead.equilibrium[j] ?? null, 4)])}
            total={decisions.length}
          />
        </Panel>
      )}
      <ActionPanel description={description} />
    </div>
  );
}
