import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Description, Drawable, FormulaGame, FullScenario, Range, WhatIfResult } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { type Constant, constantsOf, rangeAround } from "../controls/constants.ts";
import { ListSetting } from "../controls/Setting.tsx";
import { openGames } from "../editors/GameFrame.tsx";
import { show, view } from "../state/view.ts";
import type { Sheet } from "../text/csv.ts";
import { figure, listed } from "../text/format.ts";
import { LinkButton } from "../ui/Button.tsx";
import { Check } from "../ui/Check.tsx";
import { Select } from "../ui/Select.tsx";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";

function sheetOf({ constant, cases }: WhatIfResult): Sheet {
  const columns = (["actions", "outcomes", "multipliers"] as const).flatMap((part) =>
    [...new Set(cases.flatMap((one) => one[part].map(({ name }) => name)))].map((name) => ({ part, name })),
  );
  const rows = cases.map((one) => [
    one.value,
    ...columns.map(({ part, name }) => one[part].find((named) => named.name === name)?.value ?? null),
    one.problem || (one.early ? "early" : one.status),
    one.iterations,
  ]);
  return [[constant, ...columns.map(({ name }) => name), "status", "iterations"], ...rows];
}

function Part({
  result,
  part,
  ...figure
}: {
  result: WhatIfResult;
  part: Drawable["whatIf"]["part"];
  title: string;
  caption?: string;
}): VNode {
  return <ResultFigure chart="whatIf" result={useMemo(() => ({ ...result, part }), [result, part])} {...figure} />;
}

function Results({ result }: { result: WhatIfResult }): VNode {
  const { constant, cases, fitted, payoffs } = result;
  const where = (holds: (one: (typeof cases)[number]) => boolean, words: string) => {
    const values = cases.filter(holds).map(({ value }) => figure(value));
    return values.length > 0 ? `At ${constant} = ${listed(values, 4)} ${words}. ` : "";
  };
  const problem = cases.find((one) => one.problem)?.problem;
  return (
    <>
      <div class="pair short">
        <Part
          result={result}
          part="actions"
          title="The equilibrium"
          caption={
            where((one) => one.problem !== "", `there is none to show (${problem})`) +
            where((one) => one.equilibria > 1, "there are several, and the one nearest to the run is drawn")
          }
        />
        <Part result={result} part="outcomes" title={payoffs ? "Payoffs" : "Costs and payoffs, as typed"} />
      </div>
      <div class="pair short">
        <Part
          result={result}
          part="iterations"
          title="Iterations needed"
          caption={`${fitted ? "With settings fitted to each value." : "With the present settings."} ${where((one) => !one.problem && (one.early || one.status !== "converged"), "the run does not converge")}`}
        />
        {cases.some(({ multipliers }) => multipliers.length > 0) && (
          <Part result={result} part="multipliers" title="Shadow prices" />
        )}
      </div>
    </>
  );
}

function Sweep({ scenario, constants }: { scenario: FullScenario; constants: [Constant, ...Constant[]] }): VNode {
  const constant = constants.find(({ key }) => key === view.value.constant) ?? constants[0];
  const [low, high] = rangeAround(constant, scenario.game as FormulaGame);
  const around: Range =
    constant.counts || constant.value === 0 ? [low, high] : [low + (high - low) / 4, high - (high - low) / 4];
  const request = { scenario, constant: constant.key, range: view.value.range ?? around, fit: view.value.refit };
  return (
    <Bench
      job={jobs.whatIf}
      request={request}
      about="Solves and runs the game again for each value of one constant."
      settings={[
        <Select
          key="constant"
          label="Constant to vary"
          value={constant.key}
          options={Object.fromEntries(constants.map(({ key, name }) => [key, name]))}
          onChange={(key) => show({ constant: key, range: null })}
        />,
        <ListSetting
          key="range"
          label="From, to"
          value={request.range}
          onChange={(list) => show({ range: list as Range | null })}
        />,
        !constant.counts && (
          <Check
            key="fit"
            label="Fit the settings to each"
            checked={request.fit}
            onChange={(refit) => show({ refit })}
          />
        ),
      ]}
      doing="Solving"
      csv={sheetOf}
      latex={(result) =>
        sheetOf(result).map((row) => row.map((cell) => (typeof cell === "number" ? figure(cell, 4) : cell)))
      }
    >
      {(result) => <Results result={result} />}
    </Bench>
  );
}

export function WhatIf({ scenario }: Description): VNode {
  const [first, ...rest] = constantsOf(scenario.game).filter(({ entry }) => entry === undefined);
  if (first) return <Sweep scenario={scenario} constants={[first, ...rest]} />;
  return (
    <div class="bench">
      <p>
        This varies a constant of a game that is typed as formulas, such as a = 100, and the present game has none.{" "}
        <LinkButton label="Take one from the gallery…" onClick={() => openGames("gallery")} />
      </p>
    </div>
  );
}
