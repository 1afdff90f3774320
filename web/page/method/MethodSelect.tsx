import type { VNode } from "preact";
import type { Algorithm, Method } from "../../api/index.ts";
import { libraryTitles } from "../state/methods.ts";
import { ownRules } from "../state/ownRules.ts";
import { ruleChoices, sameRule } from "../state/rules.ts";
import { Select } from "../ui/Select.tsx";

interface Props {
  label: string;
  algorithm: Algorithm;
  onChange(chosen: Method | Algorithm): void;
}

/** A choice among the library's methods and the user's rules. */
export function MethodSelect({ label, algorithm, onChange }: Props): VNode {
  const { titles, byKey } = ruleChoices(ownRules.value);
  const own = [...byKey].find(([, rule]) => sameRule(rule, algorithm));
  return (
    <Select
      label={label}
      value={own?.[0] ?? algorithm.name}
      options={{ ...libraryTitles(), ...titles }}
      onChange={(key) => onChange(byKey.get(key) ?? key)}
    />
  );
}
