import type { VNode } from "preact";
import type { Algorithm, Description } from "../../api/index.ts";
import { withMethod } from "../controls/edits.ts";
import { change, NumberField } from "../controls/Field.tsx";
import { alphaScaleAt, betaScale, scaleOver } from "../controls/scales.ts";
import { MethodSelect } from "../method/MethodSelect.tsx";
import { edit } from "../state/draft.ts";
import { methodOf, settingsOf } from "../state/methods.ts";
import { description } from "../state/run.ts";
import { show, view } from "../state/view.ts";
import { listed } from "../text/format.ts";
import { readNumbers } from "../text/typed.ts";
import { LinkButton } from "../ui/Button.tsx";
import { showPanel } from "../ui/scroll.ts";
import { ParameterField } from "./ParameterField.tsx";

const ring = { kind: "cycle", extraEdgeProbability: 0, weights: "metropolis", undirected: true } as const;

function Unmet({ methods: [method], unmet: [unmet = []] }: Description): VNode | null {
  if (unmet.length === 0) return null;
  const ringHelps =
    method?.assumes.includes("fixed") && unmet.some((failure) => /\b(network|graph|weights)\b/.test(failure));
  return (
    <p class="aside wide" role="note">
      Outside its assumptions: {listed(unmet)}.{" "}
      {ringHelps && (
        <LinkButton
          label="Use an undirected ring"
          onClick={() => edit("", (scenario) => ({ ...scenario, network: ring }))}
        />
      )}
    </p>
  );
}

function toggleRule(): void {
  const { method, tab } = view.value;
  const showing = tab === "live" || tab === "lessons";
  show({ method: !(method && showing), tab: showing ? tab : "live" });
  showPanel("Method");
}

/** The choice of method, and a slider for each of its parameters. */
export function MethodControls({ algorithm }: { algorithm: Algorithm }): VNode {
  const values = new Map(settingsOf(algorithm).map(({ name, value }) => [name, value]));
  const rivalUsesBeta = description.value?.methods.some(({ usesBeta }) => usesBeta);
  return (
    <fieldset class="fields" aria-label="The method and its parameters">
      <div class="wide method-choice">
        <MethodSelect
          label="Method"
          algorithm={algorithm}
          onChange={(chosen) => change("algorithm.name", chosen, withMethod)}
        />
        <LinkButton label="Rule and rivals…" onClick={toggleRule} />
      </div>
      <ParameterField
        path="algorithm.alpha"
        label="Step size"
        symbol="α"
        value={algorithm.alpha}
        scale={alphaScaleAt(algorithm.alpha)}
      />
      {(values.has("beta") || rivalUsesBeta) && (
        <ParameterField
          path="algorithm.beta"
          label={values.has("beta") ? "Momentum" : "Rivals’ momentum"}
          symbol="β"
          value={algorithm.beta}
          scale={betaScale}
        />
      )}
      {methodOf(algorithm)?.parameters.map(({ name, symbol, range }) => (
        <ParameterField
          key={name}
          path={`algorithm.parameters.${name}`}
          label="Parameter"
          symbol={symbol}
          value={values.get(name)}
          scale={range && scaleOver(range)}
        />
      ))}
      {(description.value?.constraints.length ?? 0) > 0 && (
        <NumberField
          path="algorithm.multiplierStep"
          label="Step of the shadow prices"
          placeholder="1"
          read={(typed) => (typed.trim() === "" ? undefined : readNumbers(typed))}
          wide
        />
      )}
      {description.value && <Unmet {...description.value} />}
    </fieldset>
  );
}
