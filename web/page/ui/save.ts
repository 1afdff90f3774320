import { signal } from "@preact/signals";
import { asWork } from "./settled.ts";

/** A file that was saved from within a sandbox, and so may not have arrived. */
export const doubtfulFile = signal<File | null>(null);

/** No page can learn whether its sandbox allows downloads. But every sandbox refuses this, as file: pages may too. */
function inSandbox(): boolean {
  try {
    Object.assign(document, { domain: document.domain });
    return false;
  } catch {
    return location.protocol !== "file:" || parent !== window;
  }
}

/** Hands the user a file. */
export function save(name: string, content: BlobPart, type: string): void {
  const [file, link] = [new File([content], name, { type }), document.createElement("a")];
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  if (inSandbox()) doubtfulFile.value = file;
}

/** The older way, which needs no permission but a recent click. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  removeEventListener("copy", fill);
  return copied;
}

/** The clipboard's own API is closed to pages on plain http, and to many frames. */
export async function copy(text: string): Promise<boolean> {
  try {
    await asWork(navigator.clipboard.writeText(text));
    return true;
  } catch {
    return copyByCommand(text);
  }
}
