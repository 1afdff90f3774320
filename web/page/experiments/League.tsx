import type { VNode } from "preact";
import type { Description, Effort, LeagueEntry, LeagueResult } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { TrialsSetting } from "../controls/Setting.tsx";
import { EffortSelect } from "../live/EffortSelect.tsx";
import { settingsLabel } from "../state/labels.ts";
import { view } from "../state/view.ts";
import type { Sheet } from "../text/csv.ts";
import { capital, listed } from "../text/format.ts";
import { LinkButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { openLive } from "./openLive.ts";
import { curvesCaption, rangeEndWords, standingsCaption, standingWords } from "./statistics.ts";

const measures: Record<Effort, string> = {
  iterations: "iterations",
  numbersSent: "numbers sent",
  gradients: "gradients",
};

function ordered({ entries }: LeagueResult, by: Effort): LeagueEntry[] {
  const key = ({ standings }: LeagueEntry) => standings[by] ?? { rank: entries.length + 1, mean: 0 };
  return entries.toSorted((a, b) => key(a).rank - key(b).rank || key(a).mean - key(b).mean);
}

function cells(entry: LeagueEntry, by: Effort): [rank: string, name: string, mean: string, settings: string] {
  const { title, global, unmet, floored, failure, standings, algorithm, tried, rangeEnds } = entry;
  const standing = standings[by];
  return [
    standing ? `${standing.tied ? "=" : ""}${standing.rank}` : "–",
    `${title}${global ? " †" : ""}${unmet.length > 0 ? " *" : ""}`,
    standing ? standingWords(standing, floored) : capital(failure),
    tried > 0 ? settingsLabel(algorithm, rangeEnds) : "",
  ];
}

function headOf({ entries }: LeagueResult, by: Effort): string[] {
  const floors = entries.some(({ floored }) => floored);
  const arrivals = entries.some(({ floored, failure }) => !floored && !failure);
  return ["rank", "method", floors ? (arrivals ? `${measures[by]}, or floor` : "floor") : measures[by], "tuned to"];
}

function sheetOf({ entries, provisional }: LeagueResult): Sheet {
  const all = Object.keys(measures) as Effort[];
  const rows = entries.map(
    ({ title, standings, floored, trials, converged, global, unmet, failure, algorithm, rangeEnds }) => [
      title,
      ...all.flatMap((by) => {
        const { rank = null, mean = null, interval } = standings[by] ?? {};
        return floored ? [rank, null, null, null] : [rank, mean, ...(interval ?? [null, null])];
      }),
      floored ? (standings.iterations?.mean ?? null) : null,
      trials,
      converged,
      Number(provisional),
      Number(global),
      unmet.join("; "),
      failure,
      JSON.stringify(algorithm),
      rangeEndWords(rangeEnds, String),
    ],
  );
  const figures = all.flatMap((by) => [`${by}Rank`, by, `${by}Low`, `${by}High`]);
  return [
    [
      "method",
      ...figures,
      "floor",
      "trials",
      "converged",
      "provisional",
      "global",
      "unmet",
      "failure",
      "algorithm",
      "rangeEnds",
    ],
    ...rows,
  ];
}

function Standings({ result, scenario }: { result: LeagueResult; scenario: Description["scenario"] }): VNode {
  const { against } = view.value;
  const standings = result.entries.flatMap((entry) => entry.standings[against] ?? []);
  const open = ({ algorithm }: LeagueEntry) =>
    openLive({ ...scenario, algorithm, events: undefined, seed: result.seeds[0], stop: result.stop }, ["algorithm"]);
  return (
    <div class="pair tall">
      <Panel title="Standings" caption={`${standingsCaption(result, standings)} Click a method to run it.`}>
        <Table
          label="Standings"
          head={headOf(result, against)}
          rows={ordered(result, against).map((entry, i) => {
            const [rank, name, ...rest] = cells(entry, against);
            const button = (
              <LinkButton key={i} label={name} title={capital(listed(entry.unmet))} onClick={() => open(entry)} />
            );
            return [
              rank,
              entry.tried > 0 ? button : name,
              ...rest.map((cell) => cell.replace(/ ([=±×]) /g, "\u00a0$1\u00a0").replaceAll(" (m", "\u00a0(m")),
            ];
          })}
        />
      </Panel>
      {!result.provisional && (
        <ResultFigure
          chart="league"
          title="Median error"
          result={result}
          against={against}
          journal
          caption={curvesCaption(result)}
        />
      )}
    </div>
  );
}

export function League({ scenario }: Description): VNode {
  const { against, trials } = view.value;
  const request = { scenario, trials: trials ?? 30 };
  return (
    <Bench
      job={jobs.league}
      request={request}
      about={`Every method${scenario.algorithm.rule ? ", yours too," : " of the library,"} tuned with the same effort on this game, network and channel, and measured by its true distance from the equilibrium.`}
      settings={[<EffortSelect key="by" label="Rank" />, <TrialsSetting key="trials" trials={request.trials} />]}
      csv={sheetOf}
      latex={(result) => [headOf(result, against), ...ordered(result, against).map((entry) => cells(entry, against))]}
    >
      {(result) => result.entries.length > 0 && <Standings result={result} scenario={scenario} />}
    </Bench>
  );
}
