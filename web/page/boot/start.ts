import { unpack } from "../../api/download.ts";
import type { Assets, Parts } from "./assets.ts";
import { endLoading } from "./loading.ts";

/** Runs the page as an inline script, which the Content-Security-Policy allows by its hash alone. */
export async function startPage({ engine, page, worker }: Parts, fetchExtra: Assets["extra"]): Promise<void> {
  const assets: Assets = {
    engine,
    worker: URL.createObjectURL(new Blob([unpack(worker)], { type: "text/javascript" })),
    extra: (name) => fetchExtra(name).then(unpack),
  };
  globalThis.labAssets = assets;
  const script = document.createElement("script");
  script.text = new TextDecoder().decode(unpack(page));
  document.head.append(script);
  script.remove();
  if (!assets.started) throw new Error("the page’s script is damaged");
  await assets.started;
  endLoading();
}
