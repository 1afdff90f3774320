import type { VNode } from "preact";
import type { Description, Frame } from "../../api/index.ts";
import { figure, listed } from "../text/format.ts";
import { Panel } from "../ui/Panel.tsx";
import { firstRows, Table } from "../ui/Table.tsx";

interface Props {
  description: Description;
  market: NonNullable<Frame["market"]>;
  quantities: number[];
}

/** A firm's decisions, as [decision, market]. */
function salesOf({ offsets, soldIn }: Description, firm: number): [number, number][] {
  const first = offsets[firm] ?? 0;
  return (soldIn ?? []).slice(first, offsets[firm + 1]).map((market, d) => [first + d, market]);
}

/** Up to this many firms, a cell has room for its quantity as a number. */
const mostWithNumbers = 8;

function SalesGrid({ description, market: { now, equilibrium }, quantities }: Props): VNode {
  const { agents, markets, decisions } = description.names;
  const roomy = agents.length <= mostWithNumbers;
  const largest = Math.max(...quantities.map(Math.abs));
  const decisionAt = agents.map(
    (_, firm) => new Map(salesOf(description, firm).map(([decision, market]) => [market, decision])),
  );
  function sale(decision: number | undefined): VNode | string {
    if (decision === undefined) return "";
    const quantity = quantities[decision] ?? 0;
    if (roomy) return figure(quantity);
    const words = `${decisions[decision]}: ${figure(quantity)}`;
    const scale = Math.max(0.2, Math.sqrt(Math.abs(quantity) / largest) || 0);
    return (
      <span
        class={quantity < 0 ? "dot hollow" : "dot"}
        role="img"
        aria-label={words}
        title={words}
        style={{ scale: scale.toFixed(2) }}
      />
    );
  }
  // Twenty columns have room for two digits each; the tooltip has the rest.
  const decimals = Math.max(...now.profits.map(Math.abs)) < 10 ? 1 : 0;
  const profit = (value: number, firm: number) => (
    <span title={`${agents[firm]}: ${figure(value, 4)}, and ${figure(equilibrium.profits[firm], 4)} at equilibrium`}>
      {roomy ? figure(value) : Math.abs(value) < 999.5 ? figure(Number(value.toFixed(decimals))) : "…"}
    </span>
  );
  return (
    <div class={roomy ? "" : "sales"}>
      <Table
        label="Who sells where"
        head={[
          roomy ? "Market" : "Firm",
          ...agents.map((name, i) =>
            roomy ? (
              name
            ) : (
              <span key={i} title={name}>
                {i + 1}
              </span>
            ),
          ),
          "price",
        ]}
        rows={[
          ...markets.map((name, h) => [name, ...decisionAt.map((own) => sale(own.get(h))), figure(now.prices[h], 4)]),
          ["profit", ...now.profits.map(profit), ""],
        ]}
      />
    </div>
  );
}

const mostRows = 40;

function SalesLists({ description, market: { now } }: Props): VNode {
  const { agents, markets } = description.names;
  const sellsIn = (firm: number) =>
    listed(
      salesOf(description, firm).map(([, market]) => markets[market] ?? ""),
      3,
    );
  return (
    <div class="side-by-side">
      <Table
        label="Firms and profits"
        head={["Firm", "sells in", "profit"]}
        {...firstRows(mostRows, agents, (name, i) => [name, sellsIn(i), figure(now.profits[i])])}
      />
      <Table
        label="Markets and prices"
        head={["Market", "price"]}
        {...firstRows(mostRows, markets, (name, h) => [name, figure(now.prices[h], 4)])}
      />
    </div>
  );
}

/** Who sells in which market of a Cournot game, with prices and profits. */
export function MarketPanel(props: Props): VNode {
  const { agents, markets } = props.description.names;
  const fits = agents.length <= 30 && markets.length <= 15;
  const key = agents.length <= mostWithNumbers ? "cells hold quantities" : "a dot’s area is the quantity sold";
  return (
    <Panel title="Markets" tools={fits && <span class="aside">{key}</span>}>
      {fits ? <SalesGrid {...props} /> : <SalesLists {...props} />}
    </Panel>
  );
}
