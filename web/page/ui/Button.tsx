import type { ComponentProps, VNode } from "preact";

interface Props extends Omit<ComponentProps<"button">, "type" | "children"> {
  label: string;
  /** Marks the step to take next. A `class` overrides it. */
  primary?: boolean;
}

export function Button({ label, primary, ...attributes }: Props): VNode {
  return (
    <button type="button" class={primary ? "primary" : undefined} {...attributes}>
      {label}
    </button>
  );
}

/** A button that looks like a link, for running text and tables. */
export function LinkButton(props: Props): VNode {
  return <Button class="link" {...props} />;
}

/** The × that removes or closes something. Only a screen reader gives its label. */
export function CrossButton({ label, onClick }: { label: string; onClick(): void }): VNode {
  return <Button class="quiet" label="×" aria-label={label} onClick={onClick} />;
}
