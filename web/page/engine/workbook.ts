import { wrap } from "comlink";
import { LabError } from "../../api/error.ts";
import { messageOf } from "./errors.ts";
import type { Worksheet } from "./workbook-reader.ts";

/** The reader is an extra, and runs in a worker that lasts for one workbook. */
export async function sheetsOf(bytes: Uint8Array): Promise<Worksheet[]> {
  const script = URL.createObjectURL(new Blob([await labAssets.extra("workbook")], { type: "text/javascript" }));
  const worker = new Worker(script);
  try {
    return await new Promise((resolve, reject) => {
      worker.onerror = () => reject(new Error("its reader stopped"));
      wrap<(bytes: Uint8Array) => Worksheet[]>(worker)(bytes).then(resolve, reject);
    });
  } catch (cause) {
    throw new LabError("file", `it is not a workbook that can be read (${messageOf(cause)})`);
  } finally {
    worker.terminate();
    URL.revokeObjectURL(script);
  }
}
