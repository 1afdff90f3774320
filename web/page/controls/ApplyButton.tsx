import type { ComponentChildren, VNode } from "preact";
import { EngineLost } from "../engine/client.ts";
import { applying, applyOnce } from "../state/applying.ts";
import { closeDialog, dialogTurn } from "../state/dialog.ts";
import { report } from "../state/notice.ts";

interface Props {
  apply(): Promise<unknown>;
  /** Not called if the dialog was closed meanwhile: one that is open then is another. */
  onApplied?(): void;
  onRefused?(cause: Error): void;
  disabled?: boolean;
  /** Without any, it is a dialog's main button. */
  children?: ComponentChildren;
}

/** The button by which a dialog changes the scenario. */
export function ApplyButton({ apply, onApplied = closeDialog, onRefused = report, disabled, children }: Props): VNode {
  async function work(): Promise<void> {
    const opening = dialogTurn();
    await apply();
    if (opening === dialogTurn()) onApplied();
  }
  return (
    <button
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
