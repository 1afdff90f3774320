import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";

/** A control that stands in for a panel's title, where the user may choose another panel. */
export const TitleSwitch = createContext<VNode | null>(null);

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
        <h2>{useContext(TitleSwitch) ?? title}</h2>
        {tools}
      </header>
      <div class="panel-body">{children}</div>
      {caption && <div class="caption">{caption}</div>}
    </section>
  );
}
