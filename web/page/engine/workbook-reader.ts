// A script of its own, which the engine's worker loads only when it meets an .xlsx file.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";
import { toCSV } from "../export/csv.ts";

export interface Worksheet {
  name: string;
  csv: string;
}

declare global {
  var readWorkbook: ((bytes: Uint8Array<ArrayBuffer>) => Promise<Worksheet[]>) | undefined;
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

/** The library reads #DIV/0! and its like as empty, which would pass for "no bound". As text, they are refused by row. */
function withErrorsAsText(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const parts = unzipSync(bytes);
  if (!parts["xl/workbook.xml"]) throw new Error("save it as .xlsx or CSV");
  for (const [name, xml] of Object.entries(parts)) {
    if (/^xl\/worksheets\/[^/]+\.xml$/.test(name))
      parts[name] = strToU8(strFromU8(xml).replace(/(<(?:\w+:)?c [^<>]*?)\bt="e"/g, '$1t="str"'));
  }
  return zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>;
}

globalThis.readWorkbook = async (bytes) => {
  checkInflatedSize(bytes);
  const sheets = await readSheets(new Blob([withErrorsAsText(bytes)]));
  const cell = (value: unknown) => (typeof value === "number" || value === null ? value : String(value));
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({
      name: sheet,
      csv: toCSV(
        data.map((row) => row.map(cell)),
        { inert: false },
      ),
    }));
};
