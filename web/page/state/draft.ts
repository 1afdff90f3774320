import { batch, signal } from "@preact/signals";
import { LabError } from "../../api/error.ts";
import type { FullScenario, Scenario, Setting } from "../../api/index.ts";
import { record } from "./address.ts";
import { aftermath, type Named, tell } from "./aftermath.ts";
import { notice, report } from "./notice.ts";
import { description, open, place } from "./run.ts";
import { settingOf, settings } from "./settings.ts";
import { type View, view } from "./view.ts";

/** What the controls show. It may hold what a user mistyped, and then `problem` says so. */
export const draft = signal<FullScenario | null>(null);
export const problem = signal<LabError | null>(null);

/** The last value that the user gave each setting. */
export const handSet = new Map<Setting, string>();

/** Puts a whole scenario on screen and in the controls. If it is refused, this throws and nothing changes. */
export async function adopt(scenario: Scenario, at: () => number, rivals?: View["rivals"]): Promise<void> {
  await open(scenario, at, rivals);
  batch(() => {
    discardDraft();
    notice.value = null;
  });
}

/** Adopts a scenario as a step that Back undoes, and says what that changed beyond what is named. */
export async function replaceScenario(
  scenario: Scenario,
  at: () => number,
  named: Named = "everything",
): Promise<void> {
  const before = description.peek()?.scenario;
  await adopt(scenario, at);
  tell(before, draft.peek(), named);
  await record("change");
}

/** Takes back the click that the aftermath tells of, and returns to where it was made. */
export async function undoClick(): Promise<void> {
  const told = aftermath.peek();
  if (!told) return;
  aftermath.value = null;
  await adopt(told.before, told.view.tab === "lessons" ? () => 0 : place);
  await record("change");
  view.value = { ...told.view, iteration: null };
}

let applying: Promise<void> | undefined;

/** Waits until the edits so far are on screen, or refused. */
export async function editsApplied(): Promise<void> {
  await applying;
}

/** Tries the newest draft, skipping those that came while the engine was busy. */
async function apply(gesture: string): Promise<void> {
  try {
    for (let tried: FullScenario | null = null; draft.value && draft.value !== tried; ) {
      tried = draft.value;
      await tryDraft(tried, gesture);
    }
  } finally {
    applying = undefined;
  }
}

async function tryDraft(scenario: FullScenario, gesture: string): Promise<void> {
  try {
    await open(scenario, place);
    problem.value = null;
    await record("change", gesture);
  } catch (cause) {
    if (!(cause instanceof LabError)) throw cause;
    problem.value = cause;
    await record("look"); // for a rule in it, which is now set aside
  }
}

/** Changes the draft. Quick edits with the same `gesture`, such as a slider's, are one step for Back. */
export function edit(gesture: string, change: (scenario: FullScenario) => FullScenario): void {
  if (!draft.value) return;
  const [before, after] = [draft.value, change(draft.value)];
  const changed = settings.filter((setting) => settingOf(before, setting) !== settingOf(after, setting));
  // Another method brings its own step size along, which is not the user's choice.
  for (const setting of before.algorithm.name === after.algorithm.name ? changed : changed.slice(0, 1))
    handSet.set(setting, settingOf(after, setting));
  draft.value = after;
  applying ??= apply(gesture).catch(report);
}

/** An edit of one field that may bring others with it, and then says so. */
export function editWithOthers(path: string, change: (scenario: FullScenario) => FullScenario): void {
  const before = draft.peek();
  edit("", change);
  tell(before, draft.peek(), [path]);
}

/** An edit that has no field to be corrected in. If it is refused, it is taken back and this throws. */
export async function attempt(change: (scenario: FullScenario) => FullScenario): Promise<void> {
  const before = { draft: draft.value, problem: problem.value };
  edit("", change);
  await applying;
  const refusal = problem.value;
  if (!refusal) return;
  draft.value = before.draft;
  problem.value = before.problem;
  throw refusal;
}

export function discardDraft(): void {
  draft.value = description.value?.scenario ?? null;
  problem.value = null;
}
