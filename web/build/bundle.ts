import { type BuildOptions, build, type Plugin } from "esbuild";

/** The source of each module that the build supplies, imported as "built:name". */
export type BuiltModules = Record<string, string>;

export function exportsOf(values: Record<string, unknown>): string {
  const literal = (value: unknown) =>
    value instanceof Uint8Array ? `new Uint8Array([${value.join()}])` : JSON.stringify(value);
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${literal(value)};`)
    .join("\n");
}

function supply(modules: BuiltModules): Plugin {
  return {
    name: "built",
    setup(bundler) {
      bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({
        path: path.slice("built:".length),
        namespace: "built",
      }));
      bundler.onLoad({ filter: /./, namespace: "built" }, ({ path }) => ({ contents: modules[path] }));
    },
  };
}

/** Bundles an entry point into one text. */
export async function bundle(entry: string, modules: BuiltModules, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    legalComments: "none",
    plugins: [supply(modules)],
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}
