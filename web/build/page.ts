import { readFileSync } from "node:fs";
import { type BuiltModules, bundle } from "./bundle.ts";
import { pack } from "./compress.ts";
import { digest, type Output } from "./output.ts";

const classic = {
  format: "iife",
  define: { "import.meta.url": "self.location.href", "process.env.NODE_ENV": '"production"' },
} as const;

const hashSource = (text: string) => `'sha256-${digest(text, "base64")}'`;

function fillShell(slots: Record<"policy" | "styles" | "scripts", string>): string {
  return readFileSync("index.html", "utf8").replace(/<!-- (\w+) -->/g, (_, name: keyof typeof slots) => slots[name]);
}

export async function buildPage(output: Output, modules: BuiltModules, engineFile: string): Promise<void> {
  const charts = await bundle("web/page/charts/library.ts", {}, classic);
  const watchdog = await bundle("web/page/watchdog.ts", {}, classic);
  const files = {
    engine: engineFile,
    worker: output.addHashed("worker", "js", await bundle("web/page/engine/worker.ts", modules, classic)),
    charts: output.addHashed("charts", "js.zst", pack(charts)),
  };
  const page = `export const locate = (asset) => new URL(${JSON.stringify(files)}[asset], location.href).href;`;
  const script = output.addHashed("app", "js", await bundle("web/page/main.tsx", { page }, classic));
  const styles = output.addHashed("app", "css", await bundle("web/page/styles/main.css", {}));
  const policy = [
    "default-src 'none'",
    `script-src 'self' ${hashSource(watchdog)} ${hashSource(charts)}`,
    "style-src 'self'",
    "img-src 'self' data:",
    "connect-src 'self'",
    "worker-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  output.add(
    "index.html",
    fillShell({
      policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
      styles: `<link rel="stylesheet" href="${styles}">`,
      scripts: `<script>${watchdog}</script>\n    <script src="${script}"></script>`,
    }),
  );
}
