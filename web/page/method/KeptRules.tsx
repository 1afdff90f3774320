import type { VNode } from "preact";
import type { Algorithm } from "../../api/index.ts";
import { withMethod } from "../controls/edits.ts";
import { change } from "../controls/Field.tsx";
import { forget } from "../state/ownRules.ts";
import { ruleChoices, without } from "../state/rules.ts";
import { setAside } from "../state/view.ts";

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
          <button type="button" onClick={() => change("algorithm.name", rule, withMethod)}>
            Use it
          </button>
          <button type="button" onClick={() => forget(rule)}>
            Forget it
          </button>
        </fieldset>
      ))}
      <p class="aside">They travel in the link until you forget them.</p>
    </section>
  );
}
