// The service worker. Every file but the shell is named by its content, and the shell for offline
// use is the one built with this script, so the files of two releases can never be mixed.
import { shell } from "built:offline";
import { cacheName, files } from "built:site";
import { extras } from "./extras.ts";

/** The little that is used of a service worker's types, which clash with the page's. */
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  registration: { scope: string };
};

const { scope } = self.registration;
const patience = 4000;

const releases = async () => (await caches.keys()).filter((name) => name.startsWith("dnehb-"));
const keptIn = async (cache: string) => (await (await caches.open(cache)).keys()).map(({ url }) => url);

/** Of the extras, it takes those that an earlier release was asked for. */
async function install(): Promise<void> {
  const kept = (await Promise.all((await releases()).map(keptIn))).flat();
  const cache = await caches.open(cacheName);
  for (const [part, { name, hashes }] of Object.entries(files)) {
    if (part in extras && !kept.some((url) => url.startsWith(`${scope}${part}-`))) continue;
    // A file that is still being uploaded fails its hash, and the last release stays.
    const integrity = hashes.map((hash) => `sha256-${hash}`).join(" ");
    if (!(await cache.match(name))) await cache.add(new Request(name, { integrity, cache: "no-cache" }));
  }
  await self.skipWaiting();
}

/** Keeps the release before this one too, for tabs that still run it. Other sites on the origin are left alone. */
async function dropOldReleases(): Promise<void> {
  const older: string[] = [];
  for (const name of await releases()) {
    if (name !== cacheName && (await keptIn(name)).every((url) => new URL(".", url).href === scope)) older.push(name);
  }
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The newest shell if the network gives it soon, as a lecture hall's may not, and otherwise this release's. */
async function freshShell(request: Request): Promise<Response> {
  const slow = new Promise<undefined>((resolve) => setTimeout(resolve, patience));
  const fresh = await Promise.race([fetch(request).catch(() => undefined), slow]);
  return fresh && fresh.status < 500
    ? fresh
    : new Response(shell, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = request.url.slice(scope.length).replace(/[?#].*/, "");
  if (!request.url.startsWith(scope)) return;
  if (name === "" || name === "index.html") event.respondWith(freshShell(request));
  else if (/^\w+-[0-9a-f]{10}\./.test(name))
    event.respondWith(caches.match(request).then((kept) => kept ?? fetch(request)));
});
