import type { VNode } from "preact";
import { measures, show, view } from "../state/view.ts";
import { Select } from "../ui/Select.tsx";

export function MeasureSelect(): VNode {
  return (
    <Select label="Measure" value={view.value.measure} options={measures} onChange={(measure) => show({ measure })} />
  );
}
