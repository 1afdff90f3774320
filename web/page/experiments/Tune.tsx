import type { VNode } from "preact";
import type { Description, FullScenario, TuneResult } from "../../api/index.ts";
import { figure, whole } from "../ui/format.ts";
import { ruleNames } from "../ui/words.ts";
import { Bench } from "./Bench.tsx";
import { jobs, useExperiment } from "./jobs.ts";
import { openLive } from "./openLive.ts";
import { TrialResults } from "./TrialResults.tsx";
import { runsSheet, summaryTable } from "./tables.ts";

function Answer({ result, scenario }: { result: TuneResult; scenario: FullScenario }): VNode | null {
  const { alpha, beta, method, margin, tried, searchSeeds, check } = result;
  const pair = `α = ${figure(alpha)}${method === "dne-hb" ? `, β = ${figure(beta)}` : ""}`;
  if (!check) return alpha > 0 ? <p class="aside">Best so far, and not checked: {pair}.</p> : null;
  const share = `${whole(100 * margin)}%`;
  return (
    <>
      <div class="status good">
        <strong>Tuned: {pair}</strong>
        <span class="status-detail">
          The quickest of {whole(tried)} pairs that, on {searchSeeds.length} seeds, still converges with α {share}{" "}
          larger
          {method === "dne-hb" && ` or with β ${share} of the way to 1`}.
        </span>
        <button
          type="button"
          class="primary"
          onClick={() => openLive({ ...scenario, algorithm: { name: method, alpha, beta } })}
        >
          Apply
        </button>
      </div>
      <TrialResults
        result={check}
        scenario={scenario}
        table={summaryTable(check)}
        caption={`The tuned pair, then yours, on ${whole(check.seeds.length)} seeds that the search did not see, under the stop rule “${ruleNames[scenario.stop.rule === "none" ? "distance" : scenario.stop.rule]}”.`}
      />
    </>
  );
}

export function Tune({ scenario }: Description): VNode {
  return (
    <Bench
      job={jobs.tune}
      state={useExperiment(jobs.tune, scenario)}
      request={scenario}
      about="Searches for the α and β that reach the equilibrium soonest. The search times runs by their true distance from it, so false consensus earns nothing."
      csv={({ check }) => (check ? runsSheet(check) : [["not finished"]])}
      latex={({ check }) => (check ? summaryTable(check) : [["not finished"]])}
    >
      {(result) => <Answer result={result} scenario={scenario} />}
    </Bench>
  );
}
