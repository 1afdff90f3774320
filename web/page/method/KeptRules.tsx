import type { VNode } from "preact";
import type { Algorithm } from "../../api/index.ts";
import { withMethod } from "../controls/edits.ts";
import { change } from "../controls/Field.tsx";
import { forget } from "../state/ownRules.ts";
import { ruleChoices, without } from "../state/rules.ts";
import { setAside } from "../state/view.ts";
import { Button } from "../ui/Button.tsx";

/** The user's rules that are not in use. */
export function KeptRules({ lead }: { lead: Algorithm }): VNode | null {
  const { titles, byKey } = ruleChoices(without(setAside.value, [lead]));
  if (byKey.size === 0) return null;
  return (
    <section class="methods rivals" aria-label="Your other rules">
      <h3>Your other rules</h3>
      {[...byKey].map(([key, rule]) => (
        <fieldset key={key} aria-label={titles[key]}>
          <b title={rule.rule}>{titles[key]}</b>
          <Button label="Use it" onClick={() => change("algorithm.name", rule, withMethod)} />
          <Button label="Forget it" onClick={() => forget(rule)} />
        </fieldset>
      ))}
      <p class="aside">They travel in the link until you forget them.</p>
    </section>
  );
}
