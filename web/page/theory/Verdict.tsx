import type { VNode } from "preact";
import type { Analysis } from "../../api/index.ts";
import { capital, count, listed } from "../text/format.ts";
import { factor, spectralRadius, tenfold } from "./numbers.ts";

function whyNotCertified(analysis: Analysis): string {
  const { outside, rhoSharp, alphaCap, parameters } = analysis;
  if (outside.length > 0) return `This run is outside the theorem: ${listed(outside)}.`;
  if (alphaCap !== null && parameters[0] >= alphaCap)
    return "The step size is too large for the theorem’s bound to apply.";
  return rhoSharp === null ? "" : `The theorem needs ρ(M) < 1, and here ρ(M) = ${spectralRadius(analysis)}.`;
}

function wording(analysis: Analysis): [tone: string, headline: string, detail: string] {
  const { rate, sampled, graphs, local, reasons } = analysis;
  const bound =
    analysis.held > 0
      ? `, with ${count(analysis.held, analysis.outside.join().includes("shared") ? "decision or price" : "decision")} held on a bound`
      : "";
  const where = local ? `Near the equilibrium${bound}, the` : "The";
  const measured = (verb: string) =>
    rate === null
      ? ""
      : `${where} error ${verb} tenfold every ${tenfold(rate)} iterations (measured rate ${factor(rate)}).`;
  switch (analysis.verdict) {
    case "certified":
      return [
        "good",
        sampled ? `Certified for the first ${count(graphs, "iteration")}` : "Certified",
        `ρ(M) = ${spectralRadius(analysis)} is below 1, so the corrected theorem proves that the error shrinks${
          sampled ? " over the graphs examined; later ones are random, and were not" : " to zero"
        }. ${measured("falls")}`,
      ];
    case "converges":
      if (analysis.ending === "diverged")
        return [
          "bad",
          "This run diverges",
          `It would converge only from near the equilibrium, and it starts too far away. ${measured("falls")}`,
        ];
      return [
        "neutral",
        local ? "Not certified, but converging nearby" : "Not certified, but converging",
        `${measured("falls")} ${local ? "That says nothing of a start far away. " : ""}${whyNotCertified(analysis)} The theorem is sufficient, not necessary.`,
      ];
    case "diverges":
      return [
        "bad",
        local ? "Driven away from the equilibrium" : "Diverging",
        `${measured("grows")} ${analysis.certified ? "" : whyNotCertified(analysis)}`,
      ];
    case "undecided":
      return [
        "neutral",
        "Not certified, and no rate to go by",
        `${whyNotCertified(analysis)} ${capital(reasons.rate ?? "the measured rate cannot be told from 1")}. Watch the run itself.`,
      ];
  }
}

export function Verdict({ analysis }: { analysis: Analysis }): VNode {
  const [tone, headline, detail] = wording(analysis);
  return (
    <div class={`status ${tone}`}>
      <strong role="status">{headline}</strong>
      <span class="status-detail">{detail}</span>
    </div>
  );
}
