import { computed } from "@preact/signals";
import { type Run, run } from "./run.ts";
import { playing } from "./transport.ts";

const shortestShowing = 180;

let shown: { run: Run | null; since: number } = { run: null, since: 0 };

/** The run, held for a moment at a time during play: faster, arrows and numbers cannot be read, and they flicker. */
export const readableRun = computed(() => {
  const [latest, now] = [run.value, performance.now()];
  const held = playing.value && shown.run?.description === latest?.description && now - shown.since < shortestShowing;
  if (!held && shown.run !== latest) shown = { run: latest, since: now };
  return shown.run;
});
