import type { VNode } from "preact";
import { efforts, show, view } from "../state/view.ts";
import { Select } from "../ui/Select.tsx";

export function EffortSelect({ label }: { label: string }): VNode {
  return (
    <Select label={label} value={view.value.against} options={efforts} onChange={(against) => show({ against })} />
  );
}
