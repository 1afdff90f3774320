import type { VNode } from "preact";
import { busy, cancelWork } from "../engine/client.ts";
import { report } from "../state/notice.ts";
import { Button } from "../ui/Button.tsx";

/** Shows while the engine is long at one thing. It comes unasked, so it leaves the focus, and what is being typed, alone. */
export function Busy(): VNode {
  const fraction = busy.value?.fraction;
  return (
    <div class="waiting" aria-live="polite">
      {busy.value && (
        <section aria-label="Working">
          <span>{fraction === undefined ? "Working…" : "Looking for the game’s equilibria…"}</span>
          <progress aria-label="Progress" {...(fraction !== undefined && { value: fraction })} />
          <Button label="Cancel" aria-label="Cancel this work" onClick={() => cancelWork().catch(report)} />
        </section>
      )}
    </div>
  );
}
