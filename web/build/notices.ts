import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { extras } from "../page/boot/extras.ts";
import { go } from "./engine.ts";
import type { Output } from "./output.ts";

const shipped = ["web/api/index.ts", "web/page/main.tsx", "web/page/engine/worker.ts", ...Object.values(extras)];

/** The folder of each npm package that has code in the site. */
async function packageFolders(): Promise<Map<string, string>> {
  const { metafile } = await build({
    entryPoints: shipped.filter((path) => /\.tsx?$/.test(path)),
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    outdir: ".",
    external: ["built:*"],
  });
  const found = [...shipped, ...Object.keys(metafile.inputs)].map((path) =>
    path.match(/^(.*node_modules\/((?:@[^/]+\/)?[^/]+))\//),
  );
  return new Map(found.flatMap((match) => (match ? [[match[2] ?? "", match[1] ?? ""]] : [])));
}

function goFolders(): Map<string, string> {
  const listed = go(
    "list",
    "-tags=simd",
    "-deps",
    "-f",
    "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}",
    "./wasm",
  );
  const modules = listed
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t") as [string, string]);
  // Some distributions keep Go's own licence elsewhere; x/text has the same one, by the same authors.
  const root = go("env", "GOROOT");
  const standIn = (): string => JSON.parse(go("mod", "download", "-json", "golang.org/x/text")).Dir;
  return new Map([["Go", existsSync(join(root, "LICENSE")) ? root : standIn()], ...modules]);
}

function notice(name: string, folder: string): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|notice|copyright)/i.test(entry.name),
  );
  if (files.length === 0) throw new Error(`${name} ships in the site, and has no licence file`);
  // Gonum and ECharts keep the licences of what they took from others in a folder.
  const nested = readdirSync(folder).filter((entry) => /^(licenses|third_party_licenses)$/i.test(entry));
  const paths = [
    ...files.map((file) => join(folder, file.name)),
    ...nested.flatMap((sub) => readdirSync(join(folder, sub)).map((file) => join(folder, sub, file))),
  ];
  return `${"=".repeat(78)}\n${name}\n\n${paths.map((path) => readFileSync(path, "utf8").trim()).join("\n\n")}\n`;
}

export async function buildNotices(output: Output): Promise<void> {
  const folders = [...goFolders(), ...(await packageFolders())];
  const ours = readFileSync("LICENSE", "utf8");
  output.add("LICENSE.txt", ours);
  output.add(
    "THIRD-PARTY-NOTICES.txt",
    `The lab includes the following software.\n\n${folders.map(([name, folder]) => notice(name, folder)).join("\n")}`,
  );
}
