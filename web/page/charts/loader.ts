import { locate } from "built:page";
import { download } from "../../api/download.ts";

/**
 * Defines `initChart`. The library is stored compressed, for hosts that do not compress, and runs
 * as an inline script, which the page's Content-Security-Policy allows by its hash alone.
 */
export async function loadChartLibrary(): Promise<void> {
  const script = document.createElement("script");
  script.text = new TextDecoder().decode(await download(new URL(locate("charts"))));
  document.head.append(script);
  script.remove();
  if (!globalThis.initChart) throw new Error("the chart library is damaged");
}
