import type { VNode } from "preact";
import type { Measure } from "../../api/index.ts";
import { description } from "../state/run.ts";
import { measures, show, view } from "../state/view.ts";
import { Select } from "../ui/Select.tsx";

export function MeasureSelect(): VNode {
  const { distance: _, ...others } = measures;
  const options = description.value?.solved ? measures : others;
  const value = view.value.measure in options ? view.value.measure : "residual";
  return <Select<Measure> label="Measure" value={value} options={options} onChange={(measure) => show({ measure })} />;
}
