import { compress, init } from "@bokuweb/zstd-wasm";

await init();

/** Zstandard, not gzip: the engine is a fifth smaller, for a decoder of 8 kB. */
export function pack(content: Uint8Array | string): Uint8Array {
  return compress(Buffer.from(content), 19);
}
