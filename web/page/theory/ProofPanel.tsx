import type { VNode } from "preact";
import { LiveFigure } from "../charts/LiveFigure.tsx";
import { run } from "../state/run.ts";
import { count } from "../text/format.ts";

export function ProofPanel(): VNode {
  const proof = run.value?.proof;
  const followed = proof && "violations" in proof ? proof : undefined;
  const record =
    followed &&
    (followed.violations > 0
      ? `It failed in ${count(followed.violations, "step")}.`
      : `It has held for all ${count(followed.iteration, "step")}.`);
  return (
    <LiveFigure
      chart="proof"
      title="The proof, live"
      caption={
        followed &&
        `Each of the three errors in V ${followed.violations > 0 ? "should lie" : "lies"} under its dashed one-step bound, M times the V before. ${record}`
      }
    >
      {proof && "refusal" in proof && <p class="absent">The one-step bound is not drawn: {proof.refusal}.</p>}
    </LiveFigure>
  );
}
