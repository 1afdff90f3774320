// What the workbook library passes over in a workbook's XML, and would lose in silence.
import { strFromU8, strToU8, type Unzipped } from "fflate";

/** From 0, and with both ends. */
interface Span {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

interface SheetFacts {
  hidden: boolean;
  merged: Span[];
}

const tags = (name: string) => new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, "g");
const attribute = (tag: string, name: string) => new RegExp(`[\\s:]${name}="([^"]*)"`).exec(tag)?.[1] ?? "";
const columnOf = (letters: string) => [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;

function spanOf(tag: string): Span {
  const [, left = "", top, right = "", bottom] = /([A-Z]+)(\d+):([A-Z]+)(\d+)/.exec(attribute(tag, "ref")) ?? [];
  return { top: Number(top) - 1, left: columnOf(left), bottom: Number(bottom) - 1, right: columnOf(right) };
}

/** The library reads #DIV/0!, and a formula with no stored value, as empty, which would pass for "no bound". As text, they are refused. */
function withFaultsAsText(xml: string): string {
  const uncomputed =
    /<((?:\w+:)?)c( [^<>]*)>\s*<\1f\b[^<>]*>(?:[^<>]*<\/\1f>)?\s*(<\1v\s*\/>|<\1v><\/\1v>)?\s*<\/\1c>/g;
  return xml
    .replace(/(<(?:\w+:)?c [^<>]*?)\bt="e"/g, '$1t="str"')
    .replace(uncomputed, (whole, prefix: string, tag: string, empty?: string) => {
      const cell = attribute(tag, "r");
      return empty && attribute(tag, "t") === "str"
        ? whole
        : `<${prefix}c r="${cell}" t="str"><${prefix}v>${cell}: a formula with no stored value</${prefix}v></${prefix}c>`;
    });
}

/** The library makes every cell up to the farthest. No table within the limit of 16 MB has more. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", digits] of xml.matchAll(/<(?:\w+:)?c [^<>]*?\br="([A-Z]+)(\d+)"[^<>]*?(?<!\/)>/g))
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, columnOf(letters) + 1)];
  if (rows * columns > 16 * 2 ** 20) throw new Error(`a sheet spans ${rows} rows and ${columns} columns`);
}

/** Rewrites the parts for the library, without the sheets that hold no cells. The facts are in the order of those that are left. */
export function prepare(parts: Unzipped): SheetFacts[] {
  const text = (name: string) => strFromU8(parts[name] ?? new Uint8Array());
  const relations = text("xl/_rels/workbook.xml.rels").match(tags("Relationship")) ?? [];
  const targets = new Map(
    relations
      .filter((tag) => attribute(tag, "Type").endsWith("/worksheet"))
      .map((tag) => [attribute(tag, "Id"), attribute(tag, "Target").replace(/^(\/?xl\/)?/, "xl/")]),
  );
  const facts: SheetFacts[] = [];
  const listed = text("xl/workbook.xml").replace(tags("sheet"), (tag) => {
    const target = targets.get(attribute(tag, "id"));
    if (!target) return tag.replace(/sheet(?=\s)/, "ignored");
    const xml = withFaultsAsText(text(target));
    checkExtent(xml);
    parts[target] = strToU8(xml);
    facts.push({
      hidden: /hidden/i.test(attribute(tag, "state")),
      merged: (xml.match(tags("mergeCell")) ?? []).map(spanOf),
    });
    return tag;
  });
  parts["xl/workbook.xml"] = strToU8(listed);
  return facts;
}

/** A merged cell holds for each of its rows. Only a number spreads sideways too, since text that does is a title. */
export function unmerge(rows: unknown[][], merged: Span[]): void {
  for (const { top, left, bottom, right } of merged) {
    const value = rows[top]?.[left] ?? null;
    for (const row of rows.slice(top, bottom + 1))
      row.fill(value, left, (typeof value === "number" ? right : left) + 1);
  }
}
