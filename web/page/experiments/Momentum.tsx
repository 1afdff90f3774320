import type { VNode } from "preact";
import type { Algorithm, CurvesResult, Description } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { ListSetting } from "../controls/Setting.tsx";
import { MeasureSelect } from "../live/MeasureSelect.tsx";
import { show, view } from "../state/view.ts";
import type { Sheet } from "../text/csv.ts";
import { parameter, whole } from "../text/format.ts";
import { endingName } from "../text/words.ts";
import { LinkButton } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Table } from "../ui/Table.tsx";
import { Bench } from "./Bench.tsx";
import { jobs } from "./jobs.ts";
import { openLive } from "./openLive.ts";

const head = ["β", "iterations", "ending"];

const rows = ({ curves }: CurvesResult) =>
  curves.map(({ algorithm, status, iterations, early }) => [
    parameter(algorithm.beta),
    whole(iterations),
    endingName(status, early),
  ]);

function pointsSheet({ measure, curves }: CurvesResult): Sheet {
  const points = curves.flatMap(({ algorithm, points }) =>
    points.map(({ iteration, value }) => [Number(algorithm.beta), iteration, value]),
  );
  return [["beta", "iteration", measure], ...points];
}

export function Momentum({ scenario, algorithms, methods: [lead] }: Description): VNode {
  const betas = view.value.betas ?? [0, 0.2, 0.4, 0.6, 0.7, 0.8];
  const { alpha, multiplierStep } = algorithms.find(({ name }) => name === "dne-hb") ?? scenario.algorithm;
  const own = lead?.usesBeta && !lead.theorem;
  const compared = betas.map(
    (beta): Algorithm =>
      own ? { ...scenario.algorithm, beta } : { name: beta === 0 ? "dne" : "dne-hb", alpha, beta, multiplierStep },
  );
  const request = { scenario, algorithms: compared, measure: view.value.measure };
  return (
    <Bench
      job={jobs.momentum}
      request={request}
      about={`One instance under several momenta, as in the paper’s Figure 2. ${own ? `The method is ${lead.title}.` : "The method is DNE-HB, which with β = 0 is DNE."}`}
      settings={<ListSetting label="Momenta β" value={betas} onChange={(list) => show({ betas: list })} />}
      csv={pointsSheet}
      latex={(result) => [head, ...rows(result)]}
    >
      {(result) => (
        <div class="pair lopsided">
          <ResultFigure chart="curves" title="Error by momentum" result={result} tools={<MeasureSelect />} />
          <Panel title="Endings" caption="Click a β to watch its run.">
            <Table
              label="Endings"
              head={head}
              rows={rows(result).map(([beta = "", ...rest], i) => [
                <LinkButton
                  key={i}
                  label={beta}
                  onClick={() => openLive({ ...scenario, algorithm: result.curves[i]?.algorithm }, ["algorithm.beta"])}
                />,
                ...rest,
              ])}
            />
          </Panel>
        </div>
      )}
    </Bench>
  );
}
