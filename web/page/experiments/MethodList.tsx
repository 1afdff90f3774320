import type { VNode } from "preact";
import type { Algorithm } from "../../api/index.ts";
import { readNumbers } from "../controls/typed.ts";
import { show, view } from "../state/view.ts";
import { Select } from "../ui/Select.tsx";
import { methodNames } from "../ui/words.ts";
import { Setting } from "./Setting.tsx";

/** Edits the methods that trials compare. */
export function MethodList({ algorithms }: { algorithms: Algorithm[] }): VNode {
  const change = (i: number, part: object) =>
    show({ algorithms: algorithms.map((old, at) => (at === i ? { ...old, ...part } : old)) });
  return (
    <div class="methods">
      {algorithms.map(({ name, alpha, beta }, i) => (
        <fieldset key={i} aria-label={`Method ${i + 1}`}>
          <Select label="Name" value={name} options={methodNames} onChange={(chosen) => change(i, { name: chosen })} />
          <Setting label="α" value={alpha} onCommit={(typed) => change(i, { alpha: readNumbers(typed) })} />
          {name === "dne-hb" && (
            <Setting label="β" value={beta} onCommit={(typed) => change(i, { beta: readNumbers(typed) })} />
          )}
          {algorithms.length > 1 && (
            <button
              type="button"
              class="quiet"
              aria-label={`Remove method ${i + 1}`}
              onClick={() => show({ algorithms: algorithms.toSpliced(i, 1) })}
            >
              ×
            </button>
          )}
        </fieldset>
      ))}
      <button type="button" onClick={() => show({ algorithms: [...algorithms, ...algorithms.slice(0, 1)] })}>
        Add a method
      </button>
      {view.value.algorithms && (
        <button type="button" class="link" onClick={() => show({ algorithms: null })}>
          Follow the settings’ α and β again
        </button>
      )}
    </div>
  );
}
