// Inlined in index.html: fetches the page and the engine, starts them, and keeps them for offline use.
import { cacheName, downloadBytes, files } from "built:site";
import { download } from "../../api/download.ts";
import { showFailure, showProgress } from "./loading.ts";
import { startPage } from "./start.ts";

const address = (name: string) => new URL(name, location.href);

/** The large files go into the cache from here. Left to the service worker, many hosts would send them twice. */
async function keepOffline(fetched: Record<string, BodyInit>): Promise<void> {
  const cache = await caches.open(cacheName);
  for (const [name, bytes] of Object.entries(fetched)) {
    if (!(await cache.match(name))) await cache.put(name, new Response(bytes));
  }
  await navigator.serviceWorker.register("offline.js");
}

async function boot(): Promise<void> {
  const arrived = { page: 0, engine: 0 };
  const get = (part: keyof typeof arrived) =>
    download(address(files[part]), (count) => {
      arrived[part] = count;
      showProgress((arrived.page + arrived.engine) / downloadBytes);
    });
  const [page, engine] = await Promise.all([get("page"), get("engine")]);
  await startPage(page, { engine, worker: address(files.worker).href, workbook: address(files.workbook).href });
  // Plain http, private windows and some frames have no cache, and then the lab is online only.
  await keepOffline({ [files.page]: page, [files.engine]: engine }).catch(() => {});
}

boot().catch(showFailure);
