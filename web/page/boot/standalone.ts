// Inlined in dnehb-standalone.html, which carries every file as base64.
import { showFailure } from "./loading.ts";
import { startPage } from "./start.ts";

function carried(name: string): Uint8Array<ArrayBuffer> {
  const text = atob(document.getElementById(`file-${name}`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

// A page from a file has no origin, so its worker could not read a blob that the page had made.
const asData = (name: string) => `data:text/javascript;base64,${document.getElementById(`file-${name}`)?.textContent}`;
const worker = URL.createObjectURL(new Blob([carried("worker")], { type: "text/javascript" }));

startPage(carried("page"), { engine: carried("engine"), worker, workbook: asData("workbook") }).catch(showFailure);
