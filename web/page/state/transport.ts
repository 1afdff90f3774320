import { effect, signal } from "@preact/signals";
import { beginWork } from "../ui/settled.ts";
import { goal, goTo, place, run, theEnd } from "./run.ts";

export const flatOut = Number.POSITIVE_INFINITY;

/** In iterations a second. */
export const speeds = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, flatOut];

export const speed = signal(20);
export const playing = signal(false);

const shortestTick = 50;

export function play(): void {
  if (run.value?.frame.finished) goTo(0);
  playing.value = true;
}

export function pause(): void {
  playing.value = false;
  goal.value = null;
}

export function seek(iteration: number): void {
  playing.value = false;
  goTo(Math.max(0, iteration));
}

export function step(count: 1 | -1): void {
  const heading = place();
  seek((heading === theEnd ? (run.value?.frame.iteration ?? 0) : heading) + count);
}

effect(() => (playing.value ? beginWork() : undefined));

effect(() => {
  if (!playing.value) return;
  const perSecond = speed.value;
  const tick = Math.max(shortestTick, 1000 / perSecond);
  const timer = setInterval(() => {
    const frame = run.peek()?.frame;
    // An engine that is behind is not asked for more: the pace drops, and no debt builds up.
    if (!frame || goal.peek() !== null) return;
    if (frame.finished) playing.value = false;
    else goTo(Math.min(theEnd, frame.iteration + Math.round((perSecond * tick) / 1000)));
  }, tick);
  return () => {
    clearInterval(timer);
    if (perSecond === flatOut && playing.peek()) goal.value = null;
  };
});
