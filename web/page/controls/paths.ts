/** Reads a field such as "algorithm.alpha". */
export function valueAt(root: unknown, path: string): unknown {
  return path.split(".").reduce((part, name) => (part as Record<string, unknown> | undefined)?.[name], root);
}

/** Returns a copy with the field set. The value is not checked here: that is the core's work. */
export function withValue<Root>(root: Root, path: string, value: unknown): Root {
  const [name = "", ...rest] = path.split(".");
  return { ...root, [name]: rest.length > 0 ? withValue(valueAt(root, name), rest.join("."), value) : value };
}

/** Whether an error's path is the field or lies inside it. */
export function isWithin(errorPath: string, path: string): boolean {
  return errorPath === path || errorPath.startsWith(`${path}.`) || errorPath.startsWith(`${path}[`);
}
