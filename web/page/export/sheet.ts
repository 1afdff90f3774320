import { save } from "../ui/save.ts";

export type Cell = string | number | null;

/** A table's first row is its head. */
export type Sheet = Cell[][];

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // A spreadsheet would run text that starts like a formula, and may split at a semicolon or a tab.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function toCSV(sheet: Sheet): string {
  const text = sheet.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
  // Excel takes UTF-8 only from a byte-order mark, which other readers are spared where they can be.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

const latexSigns: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  α: "$\\alpha$",
  β: "$\\beta$",
  "–": "--",
  "−": "$-$",
  "×": "$\\times$",
};

function latexCell(cell: Cell): string {
  return String(cell ?? "–")
    .replace(/[&%$#_{}]|[\\~^<>|[αβ–−×]/g, (sign) => latexSigns[sign] ?? `\\${sign}`)
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (raised) => `$^{${raised.normalize("NFKC").replace("−", "-")}}$`);
}

/** A tabular that needs no package. */
export function toLaTeX([head = [], ...rows]: Sheet): string {
  const line = (row: Cell[]) => `${row.map(latexCell).join(" & ")} \\\\`;
  const columns = `l${"r".repeat(head.length - 1)}`;
  return [
    `\\begin{tabular}{${columns}}`,
    "\\hline",
    line(head),
    "\\hline",
    ...rows.map(line),
    "\\hline",
    "\\end{tabular}",
    "",
  ].join("\n");
}

export function saveCSV(name: string, sheet: Sheet): void {
  save(`dnehb-${name}.csv`, toCSV(sheet), "text/csv");
}

export function saveLaTeX(name: string, sheet: Sheet): void {
  save(`dnehb-${name}.tex`, toLaTeX(sheet), "application/x-tex");
}

/** Innermost lists of numbers stay on one line. */
export function saveJSON(name: string, value: unknown): void {
  const text = JSON.stringify(value, null, 1).replace(/\[\n[\d\s.,e+-]*\]/g, (list) => list.replace(/\s/g, ""));
  save(`dnehb-${name}.json`, `${text}\n`, "application/json");
}
