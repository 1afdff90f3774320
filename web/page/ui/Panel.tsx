import type { ComponentChildren, VNode } from "preact";

export interface PanelProps {
  title: string;
  /** Controls beside the title. */
  tools?: ComponentChildren;
  caption?: ComponentChildren;
  children?: ComponentChildren;
}

/** A titled figure. */
export function Panel({ title, tools, caption, children }: PanelProps): VNode {
  return (
    <section class="panel" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      <div class="panel-body">{children}</div>
      {caption && <div class="caption">{caption}</div>}
    </section>
  );
}
