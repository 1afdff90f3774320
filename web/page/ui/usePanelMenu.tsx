import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Menu } from "./Menu.tsx";

/** The menu of a panel that holds a picture, such as a "chart". Its first item swaps that for a table, and back. */
export function usePanelMenu(
  title: string,
  picture: string,
  more?: Record<string, () => void>,
): [menu: VNode, asTable: boolean] {
  const [asTable, setAsTable] = useState(false);
  const items = { [`Show as ${asTable ? picture : "table"}`]: () => setAsTable(!asTable), ...more };
  return [<Menu key="menu" label={`Menu of ${title}`} face="⋯" items={items} />, asTable];
}
