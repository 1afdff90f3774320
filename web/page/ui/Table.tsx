import type { ComponentChildren, VNode } from "preact";
import { whole } from "../text/format.ts";

interface Props {
  label: string;
  head: ComponentChildren[];
  /** Each row's first cell is its heading. */
  rows: ComponentChildren[][];
  /** How many rows there would be, when only the first are given. */
  total?: number;
  /** On a phone each row becomes a list, so that no column is out of sight. Its headings must be text. */
  stacks?: boolean;
}

/** A table that scrolls within its place, by keyboard too. */
export function Table({ label, head, rows, total = rows.length, stacks }: Props): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: without focus, a keyboard cannot scroll it
    <div class="scroll" tabIndex={0}>
      <table aria-label={label} class={stacks ? "stacks" : undefined}>
        <thead>
          <tr>
            {head.map((cell, column) => (
              <th key={column} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{heading}</th>
              {cells.map((cell, column) => (
                <td key={column} data-heading={stacks ? head[column + 1] : undefined}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {total > rows.length && (
        <p class="caption">
          The first {whole(rows.length)} of {whole(total)}.
        </p>
      )}
    </div>
  );
}

/** A table's `rows` and `total`, where there may be too many items to give each a row. */
export function firstRows<Item>(
  most: number,
  items: Item[],
  rowOf: (item: Item, index: number) => ComponentChildren[],
): Pick<Props, "rows" | "total"> {
  return { rows: items.slice(0, most).map(rowOf), total: items.length };
}
