import type { VNode } from "preact";
import type { Range } from "../../api/index.ts";
import { figure } from "../ui/format.ts";

/** The plot's rectangle within its chart, in pixels. */
export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface Props {
  area: Area;
  alphaRange: Range;
  alpha: number;
  beta: number;
  onMove(alpha: number, beta: number): void;
}

const within = (share: number) => Math.min(1, Math.max(0, share));

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const keyStep = 0.02;

/** A marker over the map, moved by pointer or by the arrow keys. */
export function MapMarker({ area, alphaRange: [low, high], alpha, beta, onMove }: Props): VNode {
  const [across, up] = [within(Math.log(alpha / low) / Math.log(high / low)), within(beta)];
  const moveTo = (x: number, y: number) =>
    onMove(Number((low * (high / low) ** within(x)).toPrecision(2)), Number(within(y).toFixed(2)));
  function follow(event: PointerEvent): void {
    const field = event.currentTarget as HTMLElement;
    if (event.type === "pointerdown") field.setPointerCapture(event.pointerId);
    if (!field.hasPointerCapture(event.pointerId)) return;
    const box = field.getBoundingClientRect();
    moveTo((event.clientX - box.left) / box.width, (box.bottom - event.clientY) / box.height);
  }
  return (
    <div
      class="map-field"
      style={Object.fromEntries(Object.entries(area).map(([side, pixels]) => [side, `${pixels}px`]))}
      onPointerDown={follow}
      onPointerMove={follow}
    >
      <button
        type="button"
        class="marker"
        aria-label={`Marker at α = ${figure(alpha)}, β = ${figure(beta)}. The arrow keys move it.`}
        style={{ left: `${100 * across}%`, bottom: `${100 * up}%` }}
        onKeyDown={(event) => {
          const arrow = arrows[event.key];
          if (!arrow) return;
          event.preventDefault();
          moveTo(across + keyStep * arrow[0], up + keyStep * arrow[1]);
        }}
      />
    </div>
  );
}
