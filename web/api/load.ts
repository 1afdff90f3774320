import { engineBytes, engineFile } from "built:engine";
import { download } from "./download.ts";
import { startEngine } from "./engine.ts";
import { type Lab, lab } from "./lab.ts";
import { checkOptions } from "./options.ts";

export interface LoadOptions {
  /** false forces the Go kernel. By default the SIMD kernel runs wherever it can. */
  simd?: boolean;
  /** Told what fraction of the engine has arrived. */
  onProgress?: (fraction: number) => void;
  /** Where the engine's .wasm.zst file is, when not beside this module. */
  engineURL?: string | URL;
}

/** Starts an engine of its own, in a page, a worker or Node. */
export async function load(options: LoadOptions = {}): Promise<Lab> {
  checkOptions(options, { simd: "boolean", onProgress: "function", engineURL: "url" });
  if (typeof WebAssembly === "undefined") throw new Error("WebAssembly is missing or switched off here");
  const url = new URL(options.engineURL ?? engineFile, options.engineURL ? globalThis.location?.href : import.meta.url);
  const bytes = await download(url, (count) => options.onProgress?.(Math.min(1, count / engineBytes)));
  const module = await WebAssembly.compile(bytes).catch((cause: unknown) => {
    throw new Error(`${engineFile} is damaged, or this browser is too old to run it`, { cause });
  });
  return lab(await startEngine(module, options.simd ?? true));
}
