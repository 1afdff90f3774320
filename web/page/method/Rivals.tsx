import type { VNode } from "preact";
import type { Algorithm, Description, Method } from "../../api/index.ts";
import { counterpart } from "../controls/edits.ts";
import { libraryTitles, titleOf } from "../state/methods.ts";
import { ruleChoices } from "../state/rules.ts";
import { mostRivals, setAside, show, view } from "../state/view.ts";
import { listed } from "../text/format.ts";
import { Button, CrossButton } from "../ui/Button.tsx";
import { Select } from "../ui/Select.tsx";
import { AlgorithmFields } from "./AlgorithmFields.tsx";

type Rival = Algorithm | Method;

function rivalsOf({ algorithms, absent, scenario }: Description): Rival[] {
  const chosen = view.value.rivals ?? [...algorithms.slice(1).map(({ name }) => name), ...Object.keys(absent)];
  return chosen.filter((rival) => rival !== scenario.algorithm.name);
}

/** All that a method's assumptions depend on. */
const kindOf = ({ name, rule, parameters }: Algorithm) =>
  JSON.stringify([name, rule, Object.entries(parameters ?? {}).sort()]);

/** The methods that the charts set beside the scenario's own. */
export function Rivals({ description }: { description: Description }): VNode {
  const { scenario, names, algorithms, unmet } = description;
  const rivals = rivalsOf(description);
  const set = (changed: Rival[]) => show({ rivals: changed });
  const others = Object.entries(libraryTitles()).filter(
    ([name]) => name !== scenario.algorithm.name && !rivals.includes(name),
  );
  const kept = ruleChoices(setAside.value);
  return (
    <section class="methods rivals" aria-label="Rivals">
      <h3>Rivals</h3>
      {rivals.map((rival, i) => {
        const algorithm =
          typeof rival === "string" ? counterpart(scenario.algorithm, rival, names.agents.length) : rival;
        const failing = unmet[algorithms.findIndex((shown) => kindOf(shown) === kindOf(algorithm))] ?? [];
        return (
          <fieldset key={i} aria-label={`Rival ${i + 1}`}>
            <b>{titleOf(algorithm)}</b>
            <AlgorithmFields algorithm={algorithm} onChange={(changed) => set(rivals.with(i, changed))} />
            <CrossButton label={`Remove rival ${i + 1}`} onClick={() => set(rivals.toSpliced(i, 1))} />
            {failing.length > 0 && <p class="aside">Outside its assumptions: {listed(failing)}.</p>}
          </fieldset>
        );
      })}
      {rivals.length < mostRivals && (
        <div class="bench-tools">
          <Select
            label="Add a rival"
            value=""
            options={{ "": "Add a rival…", ...Object.fromEntries(others), ...kept.titles }}
            onChange={(name) => set([...rivals, kept.byKey.get(name) ?? name])}
          />
          <Button label="Copy this method as a rival" onClick={() => set([...rivals, scenario.algorithm])} />
        </div>
      )}
      <p class="aside">A rival from the library follows your α and β until you type one of its numbers.</p>
    </section>
  );
}
