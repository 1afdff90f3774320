import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button.tsx";

interface Props {
  label: string;
  /** What the button shows, when not its label. */
  face?: ComponentChildren;
  items: Record<string, () => void>;
}

/** A button that opens a short list of actions. */
export function Menu({ label, face, items }: Props): VNode {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const close = () => {
    setOpen(false);
    opener.current?.focus();
  };
  useEffect(() => {
    if (!open) return;
    const closing = new AbortController();
    const leave = (event: Event) => root.current?.contains(event.target as Node) || setOpen(false);
    addEventListener("pointerdown", leave, closing);
    addEventListener("focusin", leave, closing);
    addEventListener("keydown", (event) => event.key === "Escape" && close(), closing);
    return () => closing.abort();
  }, [open]);
  return (
    <div class="menu" ref={root}>
      <button
        type="button"
        class={face ? "quiet" : ""}
        ref={opener}
        aria-label={label}
        title={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {face ?? `${label} ▾`}
      </button>
      {open && (
        <div class="menu-items">
          {Object.entries(items).map(([name, act]) => (
            <Button
              key={name}
              label={name}
              onClick={() => {
                close();
                act();
              }}
            />
          ))}
        </div>
      )}
    </div>
  );
}
