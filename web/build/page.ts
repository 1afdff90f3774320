import { readFileSync } from "node:fs";
import { type BuiltModules, bundle, exportsOf } from "./bundle.ts";
import { pack } from "./compress.ts";
import { type Content, digest, type Output } from "./output.ts";

const classic = {
  format: "iife",
  define: { "import.meta.url": "self.location.href", "process.env.NODE_ENV": '"production"' },
} as const;

const hashSource = (text: string) => `'sha256-${digest(text, "base64")}'`;

interface Shell {
  boot: string;
  page: string;
  styles: string;
  /** The sources that the policy allows beyond the inline ones. */
  allow: Record<"script" | "worker" | "connect", string>;
  carried?: string;
}

function shell({ boot, page, styles, allow, carried = "" }: Shell): string {
  const policy = [
    "default-src 'none'",
    `script-src ${allow.script} ${hashSource(boot)} ${hashSource(page)}`,
    `style-src ${hashSource(styles)}`,
    "img-src data:",
    `connect-src ${allow.connect}`,
    `worker-src ${allow.worker}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const slots = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    styles: `<style>${styles}</style>`,
    scripts: `${carried}<script>${boot}</script>`,
  };
  return readFileSync("index.html", "utf8").replace(/<!-- (\w+) -->/g, (_, name: keyof typeof slots) => slots[name]);
}

/** Adds the site, its service worker, and the same lab as one file. */
export async function buildPage(output: Output, modules: BuiltModules, engineFile: string): Promise<void> {
  const page = await bundle("web/page/main.tsx", {}, classic);
  const styles = await bundle("web/page/styles/main.css", {});
  const contents: Record<string, Content> = {
    engine: output.files.get(engineFile) ?? "",
    page: pack(page),
    worker: await bundle("web/page/engine/worker.ts", modules, classic),
    workbook: await bundle("web/page/engine/workbook-reader.ts", {}, classic),
  };
  const { engine = "", page: packed = "", worker = "", workbook = "" } = contents;
  const files = {
    engine: engineFile,
    page: output.addHashed("page", "js.zst", packed),
    worker: output.addHashed("worker", "js", worker),
    workbook: output.addHashed("workbook", "js", workbook),
  };
  const cacheName = `dnehb-${digest(JSON.stringify(files), "hex").slice(0, 10)}`;

  const site = exportsOf({ files, cacheName, downloadBytes: engine.length + packed.length });
  const boot = await bundle("web/page/boot/site.ts", { site }, classic);
  const index = shell({ boot, page, styles, allow: { script: "'self'", worker: "'self'", connect: "'self'" } });
  output.add("index.html", index);

  const offline = exportsOf({ cacheName, shell: index, fileNames: [files.engine, files.page, files.worker] });
  output.add("offline.js", await bundle("web/page/boot/offline.ts", { offline }, classic));

  const carried = Object.entries(contents).map(
    ([name, content]) =>
      `<script type="application/octet-stream" id="file-${name}">${Buffer.from(content).toString("base64")}</script>\n`,
  );
  output.add(
    "dnehb-standalone.html",
    shell({
      boot: await bundle("web/page/boot/standalone.ts", {}, classic),
      page,
      styles,
      // Workers made from blobs live under the page's own policy.
      allow: { script: "'wasm-unsafe-eval' data:", worker: "blob:", connect: "'none'" },
      carried: `<!--\n${String(output.files.get("THIRD-PARTY-NOTICES.txt")).replaceAll("--", "- -")}\n-->\n${carried.join("")}`,
    }),
  );
}
