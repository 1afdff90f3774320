import { type Sheet, toCSV } from "../text/csv.ts";
import { save } from "../ui/save.ts";
import { toLaTeX } from "./latex.ts";

export function saveCSV(name: string, sheet: Sheet): void {
  save(`dnehb-${name}.csv`, toCSV(sheet), "text/csv");
}

export function saveLaTeX(name: string, sheet: Sheet): void {
  save(`dnehb-${name}.tex`, toLaTeX(sheet), "application/x-tex");
}

/** JSON to read and edit: innermost lists of numbers stay on one line. */
export function toJSONText(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(/\[\n[\d\s.,e+-]*\]/g, (list) => list.replace(/\s/g, ""))}\n`;
}

/** `compact` is for what must stay within the size that can be opened again. */
export function saveJSON(name: string, value: unknown, { compact } = { compact: false }): void {
  save(`dnehb-${name}.json`, compact ? JSON.stringify(value) : toJSONText(value), "application/json");
}
