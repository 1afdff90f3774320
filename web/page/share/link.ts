import { currentFragment, record } from "../state/address.ts";
import { run } from "../state/run.ts";
import { playing } from "../state/transport.ts";
import { show } from "../state/view.ts";

/** Mail programs and course systems cut off longer addresses. */
export const safeLength = 2000;

/** The link to what is on screen. A run paused on its way opens paused at the same iteration. */
export async function shareLink(): Promise<URL> {
  const frame = run.peek()?.frame;
  show({ iteration: frame && !playing.peek() && !frame.finished && frame.iteration > 0 ? frame.iteration : null });
  await record("look");
  const link = new URL(await currentFragment(), location.href);
  link.searchParams.delete("embed");
  return link;
}
