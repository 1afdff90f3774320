import type { ComponentChildren, VNode } from "preact";
import type { Analysis } from "../../api/index.ts";
import { capital } from "../text/format.ts";
import { Formula } from "../ui/Formula.tsx";
import { Panel } from "../ui/Panel.tsx";
import { etaFormula, matrixFormulas } from "./glossary.ts";
import { factor, spectralRadius } from "./numbers.ts";

function Matrix({ cells }: { cells: ComponentChildren[] }): VNode {
  return (
    <div class="matrix">
      {cells.map((cell, i) => (
        <span key={i}>{cell}</span>
      ))}
    </div>
  );
}

export function MatrixPanel({ analysis }: { analysis: Analysis }): VNode {
  const { M, reasons } = analysis;
  return (
    <Panel
      title="The matrix M"
      caption="It bounds the three errors after a step by those before it. The last φ of its bottom left entry is missing in the paper; c is the sharp one."
    >
      <div class="equation">
        <Matrix cells={matrixFormulas.flat().map((formula, i) => <Formula key={i} of={formula} />)} />
        {M && ["=", <Matrix key="values" cells={M.flat().map((entry) => factor(entry))} />]}
        <Formula of={etaFormula} block />
        <p>{M ? `Its spectral radius is ρ(M) = ${spectralRadius(analysis)}.` : `${capital(reasons.M ?? "")}.`}</p>
      </div>
    </Panel>
  );
}
