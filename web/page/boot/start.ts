import { unpack } from "../../api/download.ts";
import type { Assets } from "./assets.ts";
import { endLoading } from "./loading.ts";

/**
 * Runs the page. It is stored compressed, for hosts that do not compress, and runs as an
 * inline script, which the Content-Security-Policy allows by its hash alone.
 */
export async function startPage(page: Uint8Array<ArrayBuffer>, assets: Assets): Promise<void> {
  globalThis.labAssets = assets;
  const script = document.createElement("script");
  script.text = new TextDecoder().decode(unpack(page));
  document.head.append(script);
  script.remove();
  if (!assets.started) throw new Error("the page’s script is damaged");
  await assets.started;
  endLoading();
}
