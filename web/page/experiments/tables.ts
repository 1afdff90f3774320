// Results as tables: worded for the page and for LaTeX, and raw for CSV.
import type { GeneratedNetwork, Network, PerAgent, Summary, TrialsResult } from "../../api/index.ts";
import { algorithmLabel } from "../state/labels.ts";
import { methodOf, settingsOf, titleOf } from "../state/methods.ts";
import type { Sheet } from "../text/csv.ts";
import { figure, percent, whole } from "../text/format.ts";
import { networkNames } from "../text/words.ts";
import { hedged } from "./statistics.ts";

function networkLabel(network: Network | undefined): string {
  const { kind, weights } = (network ?? {}) as Partial<GeneratedNetwork>;
  return kind ? `${networkNames[kind] ?? "Your own"}, ${weights}` : "";
}

const tenths = (value: number | null | undefined) =>
  value?.toLocaleString("en-US", { minimumFractionDigits: 1, maximumFractionDigits: 1 }) ?? "–";

const interval = (summary: Summary) => hedged(summary, summary.interval?.map(tenths).join(" – ") ?? "–");

/** Every status that occurred, so that no run goes unmentioned. */
function endings({ converged, early, diverged, falseConsensus, outOfIterations, settled, meanFloor }: Summary): string {
  const counts = {
    converged: converged - early,
    "stopped early": early,
    diverged,
    "false consensus": falseConsensus,
    [`settled about ${percent(meanFloor ?? 0)} off`]: Math.min(settled, outOfIterations),
    "out of iterations": outOfIterations - settled,
  };
  const occurred = Object.entries(counts).filter(([, runs]) => runs > 0);
  return occurred.map(([status, runs]) => `${whole(runs)} ${status}`).join(", ") || "–";
}

export function summaryTable({ results, secondsPerRun }: TrialsResult): string[][] {
  return [
    ["Method", "mean iterations", "95% interval", "median", "ms a run", "numbers sent", "gradients", "runs"],
    ...results.map((summary, i) => [
      algorithmLabel(summary.algorithm),
      hedged(summary, tenths(summary.meanIterations)),
      interval(summary),
      hedged(summary, figure(summary.medianIterations, 5)),
      figure(1000 * (secondsPerRun[i] ?? 0), 2),
      hedged(summary, figure(summary.meanNumbersSent)),
      hedged(
        summary,
        figure(summary.meanGradients === null ? null : summary.meanGradients + (summary.meanResponses ?? 0)),
      ),
      endings(summary),
    ]),
  ];
}

export function paperTable({ results, secondsPerRun }: TrialsResult): string[][] {
  const signed = (part: number | null | undefined) =>
    part == null ? "–" : `${part < 0 ? "−" : "+"}${Math.abs(100 * part).toFixed(1)}%`;
  return [
    [
      "Method",
      "ours",
      "published",
      "difference",
      "our 95% interval",
      "speed-up, ours (published)",
      "ms a run, ours (published)",
      "runs",
    ],
    ...results.map((summary, i) => {
      const { meanIterations, seconds = 0, difference, speedUp, ourSpeedUp } = summary.published ?? {};
      return [
        algorithmLabel(summary.algorithm),
        hedged(summary, tenths(summary.meanIterations)),
        figure(meanIterations, 6),
        signed(difference),
        interval(summary),
        speedUp ? `${ourSpeedUp?.toFixed(2) ?? "–"} (${speedUp.toFixed(2)})` : "",
        `${figure(1000 * (secondsPerRun[i] ?? 0), 2)} (${whole(1000 * seconds)})`,
        endings(summary),
      ];
    }),
  ];
}

/** A row for each network, with a column for each of its algorithms. */
export function networkTable({ results }: TrialsResult): string[][] {
  const rows = new Map<string, string[]>();
  for (const summary of results) {
    const mean = summary.meanIterations === null ? "" : hedged(summary, whole(summary.meanIterations));
    const cell =
      summary.converged - summary.early === summary.trials ? mean : `${mean && `${mean}; `}${endings(summary)}`;
    rows.set(networkLabel(summary.network), [...(rows.get(networkLabel(summary.network)) ?? []), cell]);
  }
  const distinct = new Map(results.map(({ algorithm }) => [JSON.stringify(algorithm), algorithm]));
  const titles = [...distinct.values()].map(titleOf);
  const methods = new Set(titles).size === titles.length ? titles : [...distinct.values()].map(algorithmLabel);
  return [["Network", ...methods], ...[...rows].map(([network, cells]) => [network, ...cells])];
}

/** A row for each run. */
export function runsSheet({ seeds, results }: TrialsResult): Sheet {
  const value = (own: PerAgent) => (Array.isArray(own) ? own.join(" ") : own);
  const declared = ({ algorithm }: Summary) => settingsOf(algorithm).filter(({ name, path }) => name !== path);
  const others = [...new Set(results.flatMap(declared).map(({ name }) => name))];
  const rows = results.flatMap(({ algorithm, network, statuses, iterations, stoppedEarly }) =>
    statuses.flatMap((status, t) =>
      status === "running"
        ? []
        : [
            [
              seeds[t] ?? null,
              algorithm.name === "rule" ? titleOf(algorithm) : algorithm.name,
              value(algorithm.alpha),
              methodOf(algorithm)?.usesBeta ? value(algorithm.beta) : 0,
              networkLabel(network),
              status,
              iterations[t] ?? null,
              Number(stoppedEarly[t]),
              ...others.map((other) => value(settingsOf(algorithm).find(({ name }) => name === other)?.value ?? [])),
            ],
          ],
    ),
  );
  return [["seed", "method", "alpha", "beta", "network", "status", "iterations", "early", ...others], ...rows];
}
