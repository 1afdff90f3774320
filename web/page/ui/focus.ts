// A browser drops the focus on the body when its control goes, and a keyboard must then start from the top.
import { later } from "./settled.ts";

const controls = "button, a[href], input, select, textarea, summary, [tabindex='0']";
const view = ".app > main";

interface Held {
  control: Element;
  /** Its ancestors within its part of the page, the nearest first, and that part's controls at the time. */
  around: Element[];
  neighbours: Element[];
}

let held: Held | undefined;

const usable = (element: Element) => element.getClientRects().length > 0 && !element.matches(":disabled");

function hold(control: Element): void {
  const around: Element[] = [];
  for (let up = control.parentElement; up && !up.matches(`${view}, .app, body`); up = up.parentElement) around.push(up);
  held = { control, around, neighbours: [...(around.at(-1)?.querySelectorAll(controls) ?? [])] };
}

/** What came in its place, or else the next control, or else the one before; or, with its whole part gone, the view. */
function successor({ control, around, neighbours }: Held): HTMLElement | null {
  const [known, later] = [new Set(neighbours), new Set(neighbours.slice(neighbours.indexOf(control)))];
  for (const ancestor of around.filter(({ isConnected }) => isConnected)) {
    const near = [...ancestor.querySelectorAll<HTMLElement>(controls)].filter(usable);
    const found = near.find((one) => !known.has(one)) ?? near.find((one) => later.has(one)) ?? near.at(-1);
    if (found) return found;
  }
  return document.querySelector(view);
}

function rescue(): void {
  const active = document.activeElement;
  if (!held || (active !== document.body && !active?.matches(":disabled"))) return;
  const lost = held;
  held = undefined;
  // One that is still usable was left on purpose.
  if (!usable(lost.control)) successor(lost)?.focus({ preventScroll: true });
}

/** From now on, the focus moves to something near when its control is removed, hidden or disabled. */
export function keepFocus(): void {
  addEventListener("focusin", ({ target }) => target instanceof Element && hold(target));
  addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget) held = undefined;
    else later(rescue, 0);
  });
  new MutationObserver(rescue).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ["disabled"],
  });
}
