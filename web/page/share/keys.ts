import { presenting } from "../state/look.ts";
import { theEnd } from "../state/run.ts";
import { pause, play, playing, seek, step } from "../state/transport.ts";
import { view } from "../state/view.ts";

export function present(on: boolean): void {
  presenting.value = on;
  // Phones and frames may refuse the full screen; the large type works without it.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
  document.querySelector<HTMLElement>(".app > main")?.focus();
}

const keys: Record<string, () => void> = {
  " ": () => (playing.value ? pause() : play()),
  ArrowRight: () => step(1),
  ArrowLeft: () => step(-1),
  r: () => seek(0),
  e: () => seek(theEnd),
  f: () => present(!presenting.value),
  Escape: () => presenting.value && present(false),
};

export const keyHelp = "Space: play or pause · → ←: step · R: reset · E: to the end · F: present";

export function listenForKeys(): void {
  addEventListener("keydown", (event) => {
    const act = keys[event.key] ?? keys[event.key.toLowerCase()];
    // A key stays with the control that has a use for it.
    const owners = `dialog, input, select, textarea, .scroll${event.key === " " ? ", button, summary" : ""}`;
    const taken =
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).closest?.(owners);
    if (!act || taken || view.value.tab === "experiments") return;
    event.preventDefault();
    act();
  });
  addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) presenting.value = false;
  });
}
