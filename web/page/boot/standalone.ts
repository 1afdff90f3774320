// Inlined in dnehb-standalone.html, which carries every file as base64.
import { beginLoading, showFailure } from "./loading.ts";
import { startPage } from "./start.ts";

function carried(name: string): Uint8Array<ArrayBuffer> {
  const text = atob(document.getElementById(`file-${name}`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

beginLoading();
const parts = { engine: carried("engine"), page: carried("page"), worker: carried("worker") };
startPage(parts, async (name) => carried(name)).catch(showFailure);
