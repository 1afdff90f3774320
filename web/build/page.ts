import { readFileSync } from "node:fs";
import { decompress } from "fzstd";
import { extras } from "../page/boot/extras.ts";
import { type BuiltModules, bundle, exportsOf } from "./bundle.ts";
import { pack } from "./compress.ts";
import { digest, type Output, shortHash } from "./output.ts";

const classic = {
  format: "iife",
  define: { "import.meta.url": "self.location.href", "process.env.NODE_ENV": '"production"' },
} as const;

const hashSource = (text: string) => `'sha256-${digest(text, "base64")}'`;

interface Shell {
  boot: string;
  /** What the boot script runs, and the styles that this adds. */
  page: string;
  styles: string;
  /** Where it may fetch from. */
  host: "'self'" | "'none'";
  carried?: string;
}

async function shell({ boot, page, styles, host, carried = "" }: Shell): Promise<string> {
  const ownStyles = await bundle("web/page/styles/shell.css", {});
  // Workers made from blobs live under the page's own policy.
  const policy = [
    "default-src 'none'",
    `script-src 'wasm-unsafe-eval' ${hashSource(boot)} ${hashSource(page)}`,
    `style-src ${hashSource(ownStyles)} ${hashSource(styles)}`,
    "img-src data:",
    `connect-src ${host}`,
    `worker-src blob: data:${host === "'self'" ? " 'self'" : ""}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const slots = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    styles: `<style>${ownStyles}</style>`,
    scripts: `${carried}<script>${boot}</script>`,
  };
  return readFileSync("index.html", "utf8").replace(/<!-- (\w+) -->/g, (_, name: keyof typeof slots) => slots[name]);
}

/** Adds the site, its service worker, and the same lab as one file. */
export async function buildPage(output: Output, modules: BuiltModules, engineFile: string): Promise<void> {
  const styles = await bundle("web/page/styles/main.css", {});
  const page = await bundle("web/page/main.tsx", { styles: exportsOf({ styles }) }, classic);
  const worker = await bundle("web/page/engine/worker.ts", modules, classic);
  const names: Record<string, string> = {
    engine: engineFile,
    page: output.addHashed("page", "js.zst", pack(page)),
    worker: output.addHashed("worker", "js.zst", pack(worker)),
  };
  for (const [extra, source] of Object.entries(extras)) {
    const content = source.endsWith(".ts") ? await bundle(source, {}, classic) : readFileSync(source);
    names[extra] = output.addHashed(extra, "zst", pack(content));
  }
  const parts = Object.entries(names).map(([part, name]) => ({
    part,
    name,
    packed: Buffer.from(output.files.get(name) ?? ""),
  }));
  const hashesOf = (packed: Buffer) => [packed, decompress(packed)].map((form) => digest(form, "base64"));
  const files = Object.fromEntries(parts.map(({ part, name, packed }) => [part, { name, hashes: hashesOf(packed) }]));
  const site = exportsOf({
    files,
    cacheName: `dnehb-${shortHash(JSON.stringify(files))}`,
    downloadBytes: parts.reduce((sum, { part, packed }) => (part in extras ? sum : sum + packed.length), 0),
  });

  const boot = await bundle("web/page/boot/site.ts", { site }, classic);
  const index = await shell({ boot, page, styles, host: "'self'" });
  output.add("index.html", index);
  output.add(
    "offline.js",
    await bundle("web/page/boot/offline.ts", { site, offline: exportsOf({ shell: index }) }, classic),
  );

  const carried = parts.map(
    ({ part, packed }) =>
      `<script type="application/octet-stream" id="file-${part}">${packed.toString("base64")}</script>\n`,
  );
  output.add(
    "dnehb-standalone.html",
    await shell({
      boot: await bundle("web/page/boot/standalone.ts", {}, classic),
      page,
      styles,
      host: "'none'",
      carried: `<!--\n${String(output.files.get("THIRD-PARTY-NOTICES.txt")).replaceAll("--", "- -")}\n-->\n${carried.join("")}`,
    }),
  );
}
