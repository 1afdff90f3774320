// Inlined in index.html: fetches the lab's files, starts them, and keeps them for offline use.
import { cacheName, downloadBytes, files } from "built:site";
import { download, isWebPage } from "../../api/download.ts";
import { type Part, type Parts, parts } from "./assets.ts";
import type { Extra } from "./extras.ts";
import { beginLoading, showFailure, showProgress } from "./loading.ts";
import { startPage } from "./start.ts";

const arrived = { engine: 0, page: 0, worker: 0 };
const singleFile = "dnehb-standalone.html";
const onHost = location.protocol !== "file:";

/** Where the files may be. A host may serve the shell at its folder's address without the slash. */
const folders = [new URL(".", location.href)];
if (!/(\/|\.html?)$/.test(location.pathname))
  folders.unshift(new URL(`./${location.pathname.split("/").pop()}/`, location.href));

/** Plain http can neither hash nor keep files offline. There, a host's fallback page is still told from a file. */
async function isWhole(part: Part | Extra, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
  if (!crypto.subtle) return !isWebPage(bytes);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return files[part].hashes.includes(btoa(String.fromCharCode(...hash)));
}

/** Private windows and some frames have no cache. */
async function dropCopies(...dropped: (Part | Extra)[]): Promise<void> {
  try {
    for (const cache of await caches.keys())
      for (const part of dropped)
        if (cache.startsWith("dnehb-")) await (await caches.open(cache)).delete(files[part].name);
  } catch {}
}

/** A bad copy may be the browser's own, so the host is asked once more. */
async function fetchWhole(
  part: Part | Extra,
  folder: URL,
  onBytes = (_: number) => {},
): Promise<Uint8Array<ArrayBuffer>> {
  for (const cache of ["default", "reload"] as const) {
    const bytes = await download(new URL(files[part].name, folder), onBytes, cache);
    if (await isWhole(part, bytes)) return bytes;
    await dropCopies(part);
  }
  throw new Error(`${files[part].name} is damaged, or the host sent something else in its place`);
}

/** A host may answer any address with the shell, so the single file is known by the policy at its head. */
async function holdsSingleFile(folder: URL): Promise<boolean> {
  const reader = (await fetch(new URL(singleFile, folder)).catch(() => undefined))?.body?.getReader();
  const head = new TextDecoder().decode((await reader?.read())?.value);
  await reader?.cancel();
  return /content="[^"]*connect-src 'none'/.test(head);
}

/** A sandboxed frame may be unable to fetch even the single file, but can go there. */
async function folderOfSingleFile(): Promise<URL | undefined> {
  if (!onHost || location.pathname.endsWith(singleFile)) return undefined;
  for (const folder of folders) if (await holdsSingleFile(folder)) return folder;
  return origin === "null" ? folders[0] : undefined;
}

async function fetchPart(part: Part, folder: URL): Promise<[Part, Uint8Array]> {
  const onBytes = (count: number) => {
    arrived[part] = count;
    showProgress((arrived.engine + arrived.page + arrived.worker) / downloadBytes);
  };
  return [part, await fetchWhole(part, folder, onBytes)];
}

/** Gives nothing where the page moves to the single file, as on a host that refuses .zst. */
async function fetchParts(): Promise<{ folder: URL; fetched: Parts } | undefined> {
  const rest = location.search + location.hash;
  let fetching: Promise<[Part, Uint8Array]>[] = [];
  for (const folder of folders) {
    fetching = parts.map((part) => fetchPart(part, folder));
    if ((await Promise.allSettled(fetching)).every(({ status }) => status === "rejected")) continue;
    // Loading the address with the slash could loop, as some hosts take it off again.
    if (folder !== folders.at(-1) && origin !== "null") history.replaceState(history.state, "", folder + rest);
    return { folder, fetched: Object.fromEntries(await Promise.all(fetching)) as Parts };
  }
  const folder = await folderOfSingleFile();
  if (folder) location.replace(folder + singleFile + rest);
  else await Promise.all(fetching); // which rejects
  return undefined;
}

/** The files go into the cache from here. Left to the service worker, many hosts would send them twice. */
async function keep(part: Part | Extra, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  const cache = await caches.open(cacheName);
  if (!(await cache.match(files[part].name))) await cache.put(files[part].name, new Response(bytes));
}

/** A tab that has no service worker keeps its extras too. */
const inHand: Partial<Record<Extra, Uint8Array<ArrayBuffer>>> = {};

async function fetchExtra(name: Extra, folder: URL): Promise<Uint8Array<ArrayBuffer>> {
  inHand[name] ??= await fetchWhole(name, folder).catch((cause: Error) => {
    const advice = "Check your connection and try again. If the site has been updated, reload the page";
    throw new Error(`this needs a part of the lab that is fetched on first use, and ${cause.message}. ${advice}`);
  });
  await keep(name, inHand[name]).catch(() => {});
  return inHand[name];
}

async function boot(): Promise<void> {
  const { folder, fetched } = (await fetchParts()) ?? {};
  if (!folder || !fetched) return;
  await startPage(fetched, (name) => fetchExtra(name, folder)).catch(async (cause: unknown) => {
    await dropCopies(...parts);
    throw cause;
  });
  await Promise.all(parts.map((part) => keep(part, fetched[part])))
    .then(() => navigator.serviceWorker.register("offline.js"))
    .catch(() => {}); // the lab is then online only
}

beginLoading();
boot().catch(showFailure);
