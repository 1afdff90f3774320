import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Scenario, Summary, TrialsResult } from "../../api/index.ts";
import { algorithmLabel } from "../state/labels.ts";
import { settingsOf, titleOf } from "../state/methods.ts";
import { parameter, whole } from "../text/format.ts";
import { endingName } from "../text/words.ts";
import { Button, LinkButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Select } from "../ui/Select.tsx";
import { Table } from "../ui/Table.tsx";
import { openLive } from "./openLive.ts";

const pageLength = 50;
const orders = { worst: "Failed, then slowest", seed: "By seed" };

/** Sorts a run that did not converge above any that did. */
const failed = 1e9;

const arrived = ({ statuses, stoppedEarly }: Summary, t: number) => statuses[t] === "converged" && !stoppedEarly[t];

function finishedTrials({ seeds, results }: TrialsResult, order: keyof typeof orders): number[] {
  const trials = [...seeds.keys()].filter((t) => results.some(({ statuses }) => statuses[t] !== "running"));
  if (order === "seed") return trials;
  const badness = seeds.map((_, t) =>
    results.reduce((sum, summary) => sum + (arrived(summary, t) ? (summary.iterations[t] ?? 0) : failed), 0),
  );
  return trials.sort((a, b) => (badness[b] ?? 0) - (badness[a] ?? 0));
}

/** Every trial, each a button that opens it in the live view. */
export function TrialList({ result, scenario }: { result: TrialsResult; scenario: Scenario }): VNode {
  const [order, setOrder] = useState<keyof typeof orders>("worst");
  const [shown, setShown] = useState(pageLength);
  const trials = useMemo(() => finishedTrials(result, order), [result, order]);
  function run(summary: Summary, t: number): VNode {
    const { algorithm, statuses, iterations, stoppedEarly } = summary;
    const [seed, status] = [result.seeds[t], statuses[t] ?? "running"];
    const words = arrived(summary, t) ? whole(iterations[t] ?? 0) : endingName(status, stoppedEarly[t]);
    return (
      <Button
        label={words}
        class={arrived(summary, t) ? "link" : "link bad"}
        aria-label={`${words}: open seed ${seed}, ${algorithmLabel(algorithm)}`}
        onClick={() => openLive({ ...scenario, seed, algorithm }, ["seed", "algorithm"])}
      />
    );
  }
  const heading = ({ algorithm }: Summary) => (
    <>
      {titleOf(algorithm)}
      <br />
      {settingsOf(algorithm)
        .map(({ value }) => parameter(value))
        .join(", ")}
    </>
  );
  return (
    <Panel
      title="Each run"
      tools={<Select label="Order" value={order} options={orders} onChange={(chosen) => setOrder(chosen)} />}
      caption={
        <>
          Iterations of each run; click one to watch it.{" "}
          {shown < trials.length && <LinkButton label="Show more" onClick={() => setShown(4 * shown)} />}
        </>
      }
    >
      <Table
        label="Each run"
        head={["Seed", ...result.results.map(heading)]}
        rows={trials.slice(0, shown).map((t) => [result.seeds[t], ...result.results.map((summary) => run(summary, t))])}
        total={trials.length}
      />
    </Panel>
  );
}
