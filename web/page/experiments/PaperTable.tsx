import type { VNode } from "preact";
import { TrialsSetting } from "../controls/Setting.tsx";
import { view } from "../state/view.ts";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { TrialResults } from "./TrialResults.tsx";
import { paperTable, runsSheet } from "./tables.ts";

export function PaperTable(): VNode {
  const request = { trials: view.value.trials ?? 1000 };
  return (
    <Bench
      job={jobs.paper}
      request={request}
      about="The paper’s evaluation, computed here and now: random markets of 20 firms, whatever the scenario’s settings. The paper says only that each graph holds a cycle through all firms; a freshly shuffled cycle with uniform weights is our reading."
      settings={<TrialsSetting trials={request.trials} />}
      csv={runsSheet}
      latex={paperTable}
    >
      {(result) => (
        <TrialResults
          result={result}
          scenario={{}}
          table={paperTable(result)}
          caption="Published figures are those of Nguyen, Nguyen and Nedić; their times are from their own machine."
        />
      )}
    </Bench>
  );
}
