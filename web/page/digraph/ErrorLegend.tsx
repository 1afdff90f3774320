import type { VNode } from "preact";
import { logTick } from "../ui/format.ts";
import { errorRange, rampGradient } from "./colours.ts";

export function ErrorLegend({ title }: { title: string }): VNode {
  const powers = Array.from({ length: errorRange.most - errorRange.least + 1 }, (_, i) => errorRange.most - i);
  return (
    <div class="error-legend">
      <span>{title}</span>
      <div class="ramp" style={{ background: rampGradient }} />
      <div class="ticks">
        {powers.map((power) => (
          <span key={power}>{logTick(10 ** power)}</span>
        ))}
      </div>
    </div>
  );
}
