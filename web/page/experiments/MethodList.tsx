import type { VNode } from "preact";
import type { Algorithm, Description } from "../../api/index.ts";
import { counterpart } from "../controls/edits.ts";
import { AlgorithmFields } from "../method/AlgorithmFields.tsx";
import { MethodSelect } from "../method/MethodSelect.tsx";
import { show, view } from "../state/view.ts";
import { Button, CrossButton, LinkButton } from "../ui/Button.tsx";

/** The methods that trials compare. */
export function comparedIn({ algorithms }: Description): Algorithm[] {
  return view.value.algorithms ?? algorithms.slice(0, view.value.rivals ? undefined : 2);
}

export function MethodList({ description }: { description: Description }): VNode {
  const algorithms = comparedIn(description);
  const change = (i: number, changed: Algorithm) => show({ algorithms: algorithms.with(i, changed) });
  return (
    <div class="methods">
      {algorithms.map((algorithm, i) => (
        <fieldset key={i} aria-label={`Method ${i + 1}`}>
          <MethodSelect
            label="Name"
            algorithm={algorithm}
            onChange={(chosen) =>
              change(
                i,
                typeof chosen === "string" ? counterpart(algorithm, chosen, description.names.agents.length) : chosen,
              )
            }
          />
          <AlgorithmFields algorithm={algorithm} onChange={(changed) => change(i, changed)} />
          {algorithms.length > 1 && (
            <CrossButton
              label={`Remove method ${i + 1}`}
              onClick={() => show({ algorithms: algorithms.toSpliced(i, 1) })}
            />
          )}
        </fieldset>
      ))}
      <Button label="Add a method" onClick={() => show({ algorithms: [...algorithms, ...algorithms.slice(0, 1)] })} />
      {view.value.algorithms && (
        <LinkButton label="Go back to the scenario’s methods" onClick={() => show({ algorithms: null })} />
      )}
    </div>
  );
}
