import { gunzipSync } from "fflate";
import { importFromNode } from "./node.ts";

async function fetchBytes(url: URL, onBytes: (count: number) => void): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const reader = response.body.getReader();
  const parts: BlobPart[] = [];
  let count = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    count += part.value.length;
    onBytes(count);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

async function readBytes(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  return (await importFromNode("fs/promises")).readFile(url);
}

/**
 * Fetches one of the site's gzipped files. They are stored so because static hosts often do not
 * compress; others mark them so that the browser inflates them, so the bytes decide, not the headers.
 */
export async function download(
  url: URL,
  onBytes: (count: number) => void = () => {},
): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const bytes = await (url.protocol === "file:" ? readBytes(url) : fetchBytes(url, onBytes));
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  } catch (cause) {
    const name = url.pathname.split("/").pop();
    throw new Error(`${name} could not be loaded: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}
