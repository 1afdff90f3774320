import type { EChartsType } from "echarts/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Algorithm, Description, MapResult } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { withValue } from "../controls/paths.ts";
import { ErrorPanel } from "../live/ErrorPanel.tsx";
import { draft, edit } from "../state/draft.ts";
import { algorithmLabel } from "../state/labels.ts";
import { methodOf, settingsOf } from "../state/methods.ts";
import { run, theEnd } from "../state/run.ts";
import { seek } from "../state/transport.ts";
import { show, view } from "../state/view.ts";
import type { Sheet } from "../text/csv.ts";
import { count, figure, whole } from "../text/format.ts";
import { endingName } from "../text/words.ts";
import { Select } from "../ui/Select.tsx";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { type Area, MapMarker } from "./MapMarker.tsx";

const pathOf = (parameter: string) => (parameter === "beta" ? parameter : `parameters.${parameter}`);

function symbolOf(parameter: string): string {
  return methodOf(draft.value?.algorithm ?? {})?.parameters.find(({ name }) => name === parameter)?.symbol ?? "β";
}

function cellsSheet({ alphas, betas, statuses, iterations, early, coarseness, parameter }: MapResult): Sheet {
  // In an unfinished map, only the cells of the last whole picture are sure to be runs of their own.
  const own = (_: unknown, place: number) => place % coarseness === 0;
  const cells = betas.map((beta, b) =>
    alphas.map((alpha, a) => [
      alpha,
      beta,
      statuses[b]?.[a] ?? null,
      iterations[b]?.[a] ?? null,
      Number(early[b]?.[a]),
    ]),
  );
  return [
    ["alpha", parameter, "status", "iterations", "early"],
    ...cells.filter(own).flatMap((row) => row.filter(own)),
  ];
}

/** The cells of a coarse picture, which fit a page. */
function coarseTable(map: MapResult): Sheet {
  const own = (_: unknown, place: number) => place % Math.max(4, map.coarseness) === 0;
  const row = (beta: number, b: number) => [
    figure(beta, 2),
    ...(map.statuses[b] ?? [])
      .map((status, a) =>
        map.early[b]?.[a] ? "early" : status === "converged" ? whole(map.iterations[b]?.[a] ?? 0) : status,
      )
      .filter(own),
  ];
  return [
    [`${symbolOf(map.parameter)} / α`, ...map.alphas.filter(own).map((alpha) => figure(alpha, 2))],
    ...map.betas.map(row).filter(own),
  ];
}

function plotArea(chart: EChartsType, { alphaRange: [low, high], range }: MapResult): Area {
  const [left = 0, top = 0] = chart.convertToPixel("grid", [low, range[1]]);
  const [right = 0, bottom = 0] = chart.convertToPixel("grid", [high, range[0]]);
  return { left, top, width: right - left, height: bottom - top };
}

function MarkedMap({ map }: { map: MapResult }): VNode {
  const [area, setArea] = useState<Area>();
  const { algorithm } = draft.value ?? {};
  const mapped = (of: Algorithm): Algorithm => (of.name === map.method ? of : { ...of, name: map.method });
  const other = algorithm && settingsOf(algorithm).find(({ name }) => name === map.parameter)?.value;
  const first = (value: unknown) => Number([value].flat()[0]) || 0;
  const [lead, shown] = [run.value?.frame.runs[0], run.value?.description.scenario.algorithm];
  return (
    <ResultFigure
      chart="stabilityMap"
      title="Iterations needed"
      result={map}
      onDrawn={(chart) => setArea(plotArea(chart, map))}
      caption={
        lead &&
        shown &&
        `${algorithmLabel(shown)}: ${endingName(lead.status, lead.early).toLowerCase()} after ${count(lead.iteration, "iteration")}.`
      }
    >
      {area && (
        <MapMarker
          area={area}
          map={map}
          symbol={symbolOf(map.parameter)}
          alpha={first(algorithm?.alpha)}
          other={first(other)}
          onMove={(alpha, value) =>
            edit("marker", (scenario) => ({
              ...scenario,
              algorithm: withValue({ ...mapped(scenario.algorithm), alpha }, pathOf(map.parameter), value),
            }))
          }
        />
      )}
    </ResultFigure>
  );
}

export function Stability(description: Description): VNode {
  const [method] = description.methods;
  const ranged = method?.parameters.filter(({ range }) => range).map(({ name }) => name) ?? [];
  const sides = [...(method?.usesBeta ? ["beta"] : []), ...ranged];
  const parameter = sides.find((name) => name === view.value.parameter) ?? sides[0];
  // Without what the map leaves out or varies, so that the marker does not start it afresh.
  const {
    algorithm: { name, rule, multiplierStep, parameters = {} },
    events: _,
    ...rest
  } = description.scenario;
  const fixed = Object.entries(parameters).filter(([other]) => other !== parameter);
  const papers = method?.ours === false && name !== "rule";
  const algorithm = papers
    ? { multiplierStep }
    : {
        name,
        multiplierStep,
        rule,
        parameters: Object.fromEntries(fixed),
        beta: parameter === "beta" ? undefined : description.scenario.algorithm.beta,
      };
  const request = { scenario: { ...rest, algorithm }, parameter: papers ? undefined : parameter };
  const pairs =
    parameter || papers
      ? `at 32 × 32 pairs of α and ${symbolOf(parameter ?? "beta")}`
      : "at 32 step sizes α; it has no other parameter, so the rows are alike";
  useEffect(() => seek(theEnd), []);
  return (
    <Bench
      job={jobs.stability}
      request={request}
      about={`${papers ? "DNE-HB" : method?.title} on this game and network, ${pairs}. Drag the marker to run a pair${papers && name !== "dne-hb" ? ", which makes DNE-HB the scenario’s method" : ""}; change the network to see the stable region move.`}
      settings={
        sides.length > 1 && (
          <Select
            label="The other parameter"
            value={parameter ?? ""}
            options={Object.fromEntries(sides.map((side) => [side, `α and ${symbolOf(side)}`]))}
            onChange={(chosen) => show({ parameter: chosen })}
          />
        )
      }
      csv={cellsSheet}
      latex={coarseTable}
    >
      {(map) => (
        <div class="pair">
          <MarkedMap map={map} />
          <ErrorPanel description={description} />
        </div>
      )}
    </Bench>
  );
}
