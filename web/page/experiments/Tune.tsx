import type { VNode } from "preact";
import type { Description, FullScenario, TrialsResult, TuneResult } from "../../api/index.ts";
import { settingsLabel, symbolsOf } from "../state/labels.ts";
import { methodOf } from "../state/methods.ts";
import type { Sheet } from "../text/csv.ts";
import { whole } from "../text/format.ts";
import { ruleNames } from "../text/words.ts";
import { Button } from "../ui/Button.tsx";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { openLive } from "./openLive.ts";
import { rangeEndWords } from "./statistics.ts";
import { TrialResults } from "./TrialResults.tsx";
import { runsSheet, summaryTable } from "./tables.ts";

const endsOf = ({ algorithm, rangeEnds }: TuneResult) =>
  algorithm ? rangeEndWords(rangeEnds, symbolsOf(algorithm)) : "";

/** The check as a table. Where a value is at an end of its range, a last column says so in the tuned settings' rows. */
function exported(result: TuneResult, table: (check: TrialsResult) => Sheet, heading: string): Sheet {
  if (!result.check) return [["not finished"]];
  const [[head = [], ...rows], ends] = [table(result.check), endsOf(result)];
  if (!ends) return [head, ...rows];
  // The check has two methods, the tuned one first, with as many rows each.
  return [[...head, heading], ...rows.map((row, i) => [...row, i < rows.length / 2 ? ends : ""])];
}

function Answer({ result, scenario }: { result: TuneResult; scenario: FullScenario }): VNode | null {
  const { algorithm, margin, tried, searchSeeds, check } = result;
  if (!algorithm) return null;
  if (!check) return <p class="aside">Best so far, and not checked: {settingsLabel(algorithm)}.</p>;
  const ends = endsOf(result);
  const share = `${whole(100 * margin)}%`;
  return (
    <>
      <div class="status good">
        <strong>Tuned: {settingsLabel(algorithm)}</strong>
        <span class="status-detail">
          {margin === 0
            ? `The best of ${whole(tried)} settings: the quickest or, where noise or rounding leaves a floor, the lowest.`
            : `The quickest of ${whole(tried)} settings that, on ${searchSeeds.length} seeds, still converges with α ${share} larger${methodOf(algorithm)?.usesBeta ? ` or with β ${share} of the way to 1` : ""}.`}
          {ends && ` ${ends}: a better value may lie beyond.`}
        </span>
        <Button primary label="Apply" onClick={() => openLive({ ...scenario, algorithm }, ["algorithm"])} />
      </div>
      <TrialResults
        result={check}
        scenario={scenario}
        table={summaryTable(check)}
        caption={`The tuned settings, then yours, on ${whole(check.seeds.length)} seeds that the search did not see, under the stop rule “${ruleNames[scenario.stop.rule === "none" || margin === 0 ? "distance" : scenario.stop.rule]}”.`}
      />
    </>
  );
}

export function Tune({ scenario }: Description): VNode {
  return (
    <Bench
      job={jobs.tune}
      request={scenario}
      about="Searches for the α, β and other parameters that reach the equilibrium soonest. The search times runs by their true distance from it, so false consensus earns nothing."
      csv={(result) => exported(result, runsSheet, "rangeEnds")}
      latex={(result) => exported(result, summaryTable, "note")}
    >
      {(result) => <Answer result={result} scenario={scenario} />}
    </Bench>
  );
}
