/** Imports one of Node's own modules by a computed name, which browsers' bundlers leave alone. */
// biome-ignore lint/suspicious/noExplicitAny: the API's types must not need Node's
export function importFromNode(name: string): Promise<any> {
  const specifier = ["node", name].join(":");
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}
