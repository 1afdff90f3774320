// A script of its own, which the engine's worker loads only when it meets an .xlsx file.
import { unzipSync } from "fflate";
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

globalThis.readWorkbook = async (bytes) => {
  checkInflatedSize(bytes);
  const sheets = await readSheets(new Blob([bytes]));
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
