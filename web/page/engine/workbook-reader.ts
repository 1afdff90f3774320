import { unzipSync, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";
import { type Cell, toCSV } from "../text/csv.ts";
import { prepare, unmerge } from "./workbook-parts.ts";

export interface Worksheet {
  name: string;
  csv: string;
}

/** A table within the limit of 16 MB takes a few times that as XML. */
const mostInflated = 128 * 2 ** 20;

function checkInflatedSize(bytes: Uint8Array): void {
  let size = 0;
  const count = ({ originalSize }: { originalSize: number }) => {
    size += originalSize;
    return false;
  };
  unzipSync(bytes, { filter: count });
  if (size > mostInflated) throw new Error("it inflates to more than 128 MB");
}

/** The library rounds a fraction of a day down, so that 10:00 may come as 09:59:59.999. */
function inISO(date: Date): string {
  const next = date.getTime() + 1;
  return (next % 1000 === 0 ? new Date(next) : date).toISOString().replace(/(T00:00:00)?\.000Z$/, "");
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return inISO(value);
  return typeof value === "number" || value === null ? value : String(value);
}

export async function readWorkbook(bytes: Uint8Array<ArrayBuffer>): Promise<Worksheet[]> {
  checkInflatedSize(bytes);
  const parts = unzipSync(bytes);
  if (!parts["xl/workbook.xml"]) throw new Error("save it as .xlsx or CSV");
  const facts = prepare(parts);
  const sheets = await readSheets(new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]));
  return sheets
    .map(({ sheet, data }, i) => ({ sheet, data, hidden: false, merged: [], ...facts[i] }))
    .filter(({ data }) => data.length > 0)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden))
    .map(({ sheet, data, hidden, merged }) => {
      unmerge(data, merged);
      const rows = data.map((row) => row.map(cellOf));
      return { name: hidden ? `${sheet} (hidden)` : sheet, csv: toCSV(rows, { inert: false }) };
    });
}
