import { signal } from "@preact/signals";
import { EngineLost } from "../engine/client.ts";
import { messageOf } from "../engine/errors.ts";

/** A message across the top of the page, until it is dismissed. */
export const notice = signal<string | null>(null);

/** The last resort for a task that nobody waits for. */
export function report(cause: unknown): void {
  if (!(cause instanceof EngineLost)) notice.value = `That did not work: ${messageOf(cause)}.`;
}
