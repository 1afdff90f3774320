// The browser's history, within WebKit's limits: 100 writes in ten seconds, and 64 MB in all. No write here throws.
import { later } from "../ui/settled.ts";

const period = 10_000;
/** So many writes in a period are made at once, and further ones a pause apart. */
const [burst, pause] = [40, 250];

/** Browsers refuse addresses not far beyond this. A longer fragment is kept in the history's entry instead. */
const longestAddress = 500_000;

let due: { fragment: string; step: boolean } | undefined;
let cancelFlush: (() => void) | undefined;
let times: number[] = [];
let written = "";

export function addressedFragment(): string {
  return typeof history.state === "string" ? history.state : location.hash;
}

/** Whether the address is other than was last written or taken. What waits to be written is then out of date. */
export function takeAddress(): boolean {
  const moved = location.hash !== written;
  written = location.hash;
  if (moved) due = undefined;
  return moved;
}

function succeeds(write: () => void): boolean {
  try {
    write();
    return true;
  } catch {
    return false;
  }
}

function put(fragment: string, step: boolean): boolean {
  const long = fragment.length > longestAddress;
  const [state, hash] = long ? [fragment, `#too-long-for-an-address.${fragment.slice(1, 12)}`] : [null, fragment];
  // An address that has moved is the user's, and the page is about to follow it.
  if (hash === location.hash || written !== location.hash) return true;
  times.push(performance.now());
  // A full history takes no more steps, and then perhaps no longer entry, but a plain change of address is free.
  const done =
    (step && succeeds(() => history.pushState(state, "", hash))) ||
    succeeds(() => history.replaceState(state, "", hash)) ||
    (!long && succeeds(() => location.replace(hash)));
  written = location.hash;
  return done;
}

function flush(): void {
  cancelFlush?.();
  const now = performance.now();
  times = times.filter((time) => now - time < period);
  const rested = times.length < burst || now - (times.at(-1) ?? 0) >= pause;
  if (due && rested && put(due.fragment, due.step)) due = undefined;
  if (due) cancelFlush = later(flush, rested ? period / 5 : pause);
}

/** Puts a fragment in the address, soon: as a new step for Back, or in place. */
export function writeAddress(fragment: string, step: boolean): void {
  due = { fragment, step: step || due?.step === true };
  flush();
}
