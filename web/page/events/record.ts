import type { RunEvent } from "../../api/index.ts";
import { attempt, edit } from "../state/draft.ts";
import { run } from "../state/run.ts";

type Untimed<Event> = Event extends RunEvent ? Omit<Event, "at"> : never;

/** The iteration at which something done now takes hold. */
export function now(): number {
  const frame = run.value?.frame;
  return (frame?.finished ? frame.runs[0]?.iteration : frame?.iteration) ?? 0;
}

function changeEvents(change: (events: RunEvent[]) => RunEvent[]): void {
  edit("", (scenario) => ({ ...scenario, events: change(scenario.events ?? []) }));
}

/** Rejects, and changes nothing, if the core refuses the event. */
export function addEvent(event: Untimed<RunEvent>): Promise<void> {
  return attempt((scenario) => ({ ...scenario, events: [...(scenario.events ?? []), { ...event, at: now() }] }));
}

export function removeEvent(index: number): void {
  changeEvents((events) => events.toSpliced(index, 1));
}

/** Ends an event now. One that has not yet had a step goes altogether. */
export function endEvent(index: number): void {
  const until = now();
  changeEvents((events) =>
    events.flatMap((event, e) => (e !== index ? [event] : until > event.at ? [{ ...event, until }] : [])),
  );
}
