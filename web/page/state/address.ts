import { query } from "../engine/client.ts";
import { description } from "./run.ts";
import { show, type View, view, viewForLink } from "./view.ts";

const gesturePause = 1000;

/** Safari throws after 100 history writes in ten seconds, which a dragged slider would reach. */
const writePause = 150;

/** Browsers refuse addresses not far beyond this. A longer fragment is kept in the history's entry instead. */
const longestAddress = 500_000;

export function addressedFragment(): string {
  return typeof history.state === "string" ? history.state : location.hash;
}

let last = { gesture: "", at: 0 };
let deferred: ReturnType<typeof setTimeout> | undefined;
let written = "";

export function currentFragment(): Promise<string> {
  const shown = description.peek();
  return shown ? query("encodeLink", shown.scenario, viewForLink()) : Promise.resolve("");
}

/** Whether the address is other than the page last made it or read it, and takes it as read. */
export function addressMoved(): boolean {
  clearTimeout(deferred);
  const moved = location.hash !== written;
  written = location.hash;
  last.gesture = "";
  return moved;
}

/** Writes the run on screen into the address: a "change" as a new step for Back, a "look" in place. */
export async function record(kind: "change" | "look", gesture = ""): Promise<void> {
  const fragment = await currentFragment();
  const now = performance.now();
  const continues = gesture !== "" && gesture === last.gesture && now - last.at < gesturePause;
  const write = (method: "pushState" | "replaceState") => {
    const long = fragment.length > longestAddress;
    written = long ? `#too-long-for-an-address.${fragment.slice(1, 12)}` : fragment;
    if (written !== location.hash) history[method](long ? fragment : null, "", written);
  };
  if (kind === "change") last = { gesture, at: now };
  clearTimeout(deferred);
  if (continues) deferred = setTimeout(() => write("replaceState"), writePause);
  else write(kind === "change" ? "pushState" : "replaceState");
}

/** Changes the view as a step that Back undoes. */
export function visit(change: Partial<View>): void {
  if (Object.entries(change).every(([name, value]) => view.peek()[name as keyof View] === value)) return;
  history.pushState(history.state, "", location.hash);
  show(change);
}
