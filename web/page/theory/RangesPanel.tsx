import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Analysis, FullScenario } from "../../api/index.ts";
import { ResultFigure } from "../charts/ResultFigure.tsx";
import { JobBar } from "../controls/JobBar.tsx";
import { boundaryJob } from "../state/analysis.ts";
import { edit } from "../state/draft.ts";
import { useJob } from "../state/job.ts";
import { capital, figure } from "../text/format.ts";
import { Button } from "../ui/Button.tsx";

function limits({ publishedRange: published, certifiedRange: certified, reasons, quadratic }: Analysis): string {
  if (!published || !certified) return `${capital(reasons.certifiedRange ?? "")}.`;
  const words = ({ alphaLimit, betaLimit }: typeof published) =>
    `α up to ${figure(alphaLimit, 2)}, β up to ${figure(betaLimit, 2)}`;
  return `${quadratic ? "" : "Local estimates. "}As published, and not valid: ${words(published)}. Corrected, with the sharp c: ${words(certified)}.`;
}

export function RangesPanel({ analysis, scenario }: { analysis: Analysis; scenario: FullScenario }): VNode {
  // The boundary does not depend on the algorithm, and must not be measured again when that changes.
  const measuring = useJob(boundaryJob, {
    ...scenario,
    algorithm: { multiplierStep: scenario.algorithm.multiplierStep },
    events: undefined,
  });
  const boundary = measuring?.partial ?? null;
  const { best } = analysis;
  return (
    <ResultFigure
      chart="ranges"
      title="Ranges of α and β"
      result={useMemo(() => ({ analysis, boundary }), [analysis, boundary])}
      tools={
        best && (
          <Button
            label="Apply the best certified"
            title={`α = ${figure(best.alpha)} and β = 0: momentum only ever raises ρ(M)`}
            onClick={() =>
              edit("", (old) => ({ ...old, algorithm: { ...old.algorithm, alpha: best.alpha, beta: best.beta } }))
            }
          />
        )
      }
      caption={
        measuring?.phase === "done" ? (
          limits(analysis)
        ) : (
          <JobBar job={boundaryJob} state={measuring} minor doing="Measuring the true boundary" />
        )
      }
    />
  );
}
