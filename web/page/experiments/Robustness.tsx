import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Channel, Description, RobustnessResult } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { ListSetting, TrialsSetting } from "../controls/Setting.tsx";
import { algorithmLabel } from "../state/labels.ts";
import { titleOf } from "../state/methods.ts";
import { show, view } from "../state/view.ts";
import type { Sheet } from "../text/csv.ts";
import { figure } from "../text/format.ts";
import { channelNames } from "../text/words.ts";
import { LinkButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Select } from "../ui/Select.tsx";
import { Table } from "../ui/Table.tsx";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { comparedIn, MethodList } from "./MethodList.tsx";
import { openLive } from "./openLive.ts";
import { fewNote, sweepCaption, sweepWords } from "./statistics.ts";

function tableOf({ setting, values, results }: RobustnessResult): string[][] {
  const titles = results.map(([first]) => titleOf(first?.algorithm ?? {}));
  const head =
    new Set(titles).size === titles.length
      ? titles
      : results.map(([first]) => (first ? algorithmLabel(first.algorithm) : ""));
  return [
    [channelNames[setting], ...head],
    ...values.map((value, v) => [figure(value), ...results.map((row) => (row[v] ? sweepWords(row[v]) : ""))]),
  ];
}

function sheetOf({ setting, values, results }: RobustnessResult): Sheet {
  const rows = results.flatMap((row) =>
    row.map((s, v) => [
      algorithmLabel(s.algorithm),
      values[v] ?? null,
      s.trials,
      s.converged,
      s.settled,
      s.diverged,
      s.meanIterations,
      ...(s.interval ?? [null, null]),
      s.meanFloor,
    ]),
  );
  return [
    ["method", setting, "trials", "converged", "settled", "diverged", "meanIterations", "low", "high", "meanFloor"],
    ...rows,
  ];
}

function Results({ result, scenario }: { result: RobustnessResult; scenario: Description["scenario"] }): VNode {
  const [head = [], ...rows] = tableOf(result);
  const drawn = useMemo(
    () => ({ ...result, floors: result.results.flat().some(({ settled }) => settled > 0) }),
    [result],
  );
  const open = (a: number, v: number) =>
    openLive(
      {
        ...scenario,
        events: undefined,
        algorithm: result.results[a]?.[v]?.algorithm,
        stop: result.stops[v],
        channel: { ...scenario.channel, [result.setting]: result.values[v] },
      },
      ["algorithm", `channel.${result.setting}`],
    );
  return (
    <div class="pair tall">
      <ResultFigure
        chart="robustness"
        title={drawn.floors ? "Floor" : "Iterations needed"}
        result={drawn}
        journal
        caption={sweepCaption(result.results.flat())}
      />
      <Panel
        title="Means"
        caption={`Iterations${drawn.floors ? ", or the floor" : ""}. ${fewNote(result.results.flat().filter(({ converged, trials }) => converged === trials))}Click a cell to watch a run.`}
      >
        <Table
          label="Means"
          head={head}
          rows={rows.map(([value, ...cells], v) => [
            value,
            ...cells.map((text, a) => <LinkButton key={a} label={text} onClick={() => open(a, v)} />),
          ])}
        />
      </Panel>
    </div>
  );
}

export function Robustness(description: Description): VNode {
  const { scenario } = description;
  const { fault, values, trials } = view.value;
  const algorithms = comparedIn(description);
  const request = { scenario, algorithms, setting: fault, values: values ?? undefined, trials: trials ?? 8 };
  const swept = jobs.robustness.isFor(request) ? jobs.robustness.state.value?.partial?.values : undefined;
  return (
    <Bench
      job={jobs.robustness}
      request={request}
      about="Methods with their settings as they are, while one fault of the channel grows."
      settings={[
        <MethodList key="methods" description={description} />,
        <Select<keyof Channel>
          key="fault"
          label="Fault"
          value={fault}
          options={channelNames}
          onChange={(chosen) => show({ fault: chosen, values: null })}
        />,
        <ListSetting key="values" label="Values" value={values ?? swept} onChange={(list) => show({ values: list })} />,
        <TrialsSetting key="trials" trials={request.trials} />,
      ]}
      csv={sheetOf}
      latex={tableOf}
    >
      {(result) => <Results result={result} scenario={scenario} />}
    </Bench>
  );
}
