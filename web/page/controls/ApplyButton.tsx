import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { EngineLost } from "../engine/client.ts";
import { applying, applyOnce } from "../state/applying.ts";
import { report } from "../state/notice.ts";

interface Props {
  apply(): Promise<unknown>;
  /** Not called once the button has gone: the dialog that is open then is another. */
  onApplied(): void;
  onRefused?(cause: Error): void;
  disabled?: boolean;
  /** Without any, it is a dialog's main button. */
  children?: ComponentChildren;
}

/** The button by which a dialog changes the scenario. */
export function ApplyButton({ apply, onApplied, onRefused = report, disabled, children }: Props): VNode {
  const button = useRef<HTMLButtonElement>(null);
  async function work(): Promise<void> {
    await apply();
    if (button.current) onApplied();
  }
  return (
    <button
      ref={button}
      type="button"
      class={children ? undefined : "primary"}
      disabled={disabled}
      aria-busy={applying.value}
      onClick={() => applyOnce(work).catch((cause: Error) => cause instanceof EngineLost || onRefused(cause))}
    >
      {children ?? "Apply"}
    </button>
  );
}
