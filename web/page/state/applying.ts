import { signal } from "@preact/signals";

/** Whether a click's change is still on its way to the screen. */
export const applying = signal(false);

/** Solving a game can take long, and the engine would do it again for each impatient click. Those do nothing. */
export async function applyOnce(work: () => Promise<unknown>): Promise<void> {
  if (applying.peek()) return;
  applying.value = true;
  try {
    await work();
  } finally {
    applying.value = false;
  }
}
