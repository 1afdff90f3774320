import type { VNode } from "preact";
import type { Description } from "../../api/index.ts";
import { TrialsSetting } from "../controls/Setting.tsx";
import { view } from "../state/view.ts";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { comparedIn, MethodList } from "./MethodList.tsx";
import { TrialResults } from "./TrialResults.tsx";
import { runsSheet, summaryTable } from "./tables.ts";

export function Trials(description: Description): VNode {
  const { scenario } = description;
  const request = { scenario, algorithms: comparedIn(description), trials: view.value.trials ?? 200 };
  return (
    <Bench
      job={jobs.trials}
      request={request}
      about="The scenario on many seeds, counting up from its own. On each seed, every method gets the same game, start and graphs."
      settings={[
        <MethodList key="methods" description={description} />,
        <TrialsSetting key="trials" trials={request.trials} />,
      ]}
      csv={runsSheet}
      latex={summaryTable}
    >
      {(result) => <TrialResults result={result} scenario={scenario} table={summaryTable(result)} />}
    </Bench>
  );
}
