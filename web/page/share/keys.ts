import { presenting } from "../state/look.ts";
import { theEnd } from "../state/run.ts";
import { pause, play, playing, seek, step } from "../state/transport.ts";
import { type Tab, view } from "../state/view.ts";

export function present(on: boolean): void {
  presenting.value = on;
  // Phones and frames may refuse the full screen; the large type works without it.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
  focusView();
}

function focusView(): void {
  document.querySelector<HTMLElement>(".app > main")?.focus({ preventScroll: true });
}

const presenterKeys: Record<string, () => void> = {
  f: () => present(!presenting.value),
  Escape: () => presenting.value && present(false),
};

const allKeys: Record<string, () => void> = {
  " ": () => (playing.value ? pause() : play()),
  ArrowRight: () => step(1),
  ArrowLeft: () => step(-1),
  r: () => seek(0),
  e: () => seek(theEnd),
  ...presenterKeys,
};

export function keyHelp(tab: Tab): string {
  return `${tab === "experiments" ? "" : "Space: play or pause · → ←: step · R: reset · E: to the end · "}F: leave`;
}

export function listenForKeys(): void {
  addEventListener("keydown", (event) => {
    const keys = view.value.tab === "experiments" ? presenterKeys : allKeys;
    const act = keys[event.key] ?? keys[event.key.toLowerCase()];
    // A key stays with the control that has a use for it.
    const owners = `dialog, input, select, textarea, .scroll${event.key === " " ? ", button, summary" : ""}`;
    const taken =
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).closest?.(owners);
    if (!act || taken) return;
    event.preventDefault();
    act();
  });
  // A button that was clicked with a pointer must not keep Space for itself.
  addEventListener("click", ({ detail, target }) => {
    if (presenting.value && detail > 0 && (target as Element).closest(".transport button:focus")) focusView();
  });
  addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) presenting.value = false;
  });
}
