import { effect, signal } from "@preact/signals";
import { LabError } from "../../api/error.ts";
import { EngineLost, type Loss, query } from "../engine/client.ts";
import { messageOf } from "../engine/errors.ts";
import { prefersStillness } from "../ui/scroll.ts";
import { addressMoved, follow, record } from "./address.ts";
import { adopt, discardDraft, replaceScenario } from "./draft.ts";
import { addressedFragment } from "./history.ts";
import { viewFromLink } from "./linkedView.ts";
import { notice, report } from "./notice.ts";
import { description, goal, open, place, run } from "./run.ts";
import { pause, playing } from "./transport.ts";
import { setAside, show, view } from "./view.ts";

/** Why the address could not be opened. No other run takes its place unasked. */
export const brokenLink = signal<string | null>(null);

async function showAddress(overtaken: () => boolean): Promise<void> {
  const fragment = addressedFragment();
  const first = description.peek() === null;
  try {
    const scenario = fragment === "" ? {} : await query("decodeLink", fragment);
    const linked = fragment === "" ? null : await query("decodeView", fragment);
    const { view: carried, rules, refusal } = viewFromLink(linked);
    if (overtaken()) return;
    const still = carried.iteration !== null || carried.tab === "experiments" || carried.tab === "lessons";
    if (still) pause();
    await adopt(scenario, () => carried.iteration ?? (carried.tab === "lessons" ? 0 : place()), carried.rivals);
    if (overtaken()) return;
    brokenLink.value = null;
    view.value = carried;
    setAside.value = rules;
    if (refusal) notice.value = refusal;
    if (first && !still) playing.value = !prefersStillness();
  } catch (cause) {
    if (overtaken()) return;
    if (cause instanceof EngineLost) {
      brokenLink.value = "solving its game was cancelled, or stopped the engine";
      return;
    }
    if (!(cause instanceof LabError)) throw cause;
    brokenLink.value = messageOf(cause);
  }
}

async function openAddress(): Promise<void> {
  await follow(showAddress);
  if (!brokenLink.peek()) await record("look");
}

export async function openDefault(): Promise<void> {
  await replaceScenario({}, () => 0);
  brokenLink.value = null;
  playing.value = !prefersStillness();
}

/** Opens the address, and from then on keeps it and the page in step. */
export async function followAddress(): Promise<void> {
  addressMoved();
  await openAddress();
  addEventListener("hashchange", () => {
    if (addressMoved()) openAddress().catch(report);
  });
  effect(() => {
    if (view.value && !brokenLink.peek()) record("look").catch(report);
  });
  effect(() => {
    const reached = run.value?.frame.iteration;
    const { iteration } = view.peek();
    if (iteration !== null && (goal.value ?? reached) !== iteration) show({ iteration: null });
  });
  description.subscribe(() => {
    if (description.peek()) brokenLink.value = null;
  });
}

const fatalWithin = 3000;
let lastLoss = Number.NEGATIVE_INFINITY;

/** Brings the run back on a new engine. The draft is the page's, so it was never lost. */
export function recover(cause: Loss): void {
  const scenario = description.peek()?.scenario;
  if (cause === "cancelled") {
    pause();
    discardDraft();
    if (scenario) open(scenario, place).catch(report);
    return;
  }
  // Going back to the same iteration might be what stops the engine.
  const again = performance.now() - lastLoss < fatalWithin;
  lastLoss = performance.now();
  notice.value = "The engine stopped unexpectedly and has been restarted. Your scenario is unchanged.";
  if (again) playing.value = false;
  if (scenario) open(scenario, again ? () => 0 : place).catch(report);
}
