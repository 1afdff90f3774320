import type { ComponentChildren, VNode } from "preact";
import { Button, CrossButton } from "./ui/Button.tsx";

interface Props {
  label: string;
  words: string;
  onUndo?(): void;
  onDismiss(): void;
  /** Further buttons. */
  children?: ComponentChildren;
}

/** Says what the lab did, and offers to take it back. */
export function CalmBanner({ label, words, onUndo, onDismiss, children }: Props): VNode {
  return (
    <section class="banner calm" aria-label={label} aria-live="polite">
      <p>{words}</p>
      {children}
      {onUndo && <Button label="Undo" onClick={onUndo} />}
      <CrossButton label="Dismiss" onClick={onDismiss} />
    </section>
  );
}
