import { LabError } from "./error.ts";

const limit = 16 * 2 ** 20;

/** Starts a string that stands for a value JSON cannot hold, which the core then refuses by name. */
const notJSON = "\0";

/** Refuses here what the core would refuse, before it is copied there. */
export function checkSize(path: string, bytes: number): void {
  if (bytes > limit) throw new LabError(path, "it is larger than the limit of 16 MB");
}

/** Names a value's type for a message. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  return Array.isArray(value) ? "a list" : `an object of type ${Object.prototype.toString.call(value).slice(8, -1)}`;
}

function standIn(value: unknown): unknown {
  switch (typeof value) {
    case "number":
      return Number.isFinite(value) ? value : notJSON + value;
    case "bigint":
    case "function":
    case "symbol":
      return notJSON + kindOf(value);
    case "object":
      if (value === null || Array.isArray(value)) return value;
      if (ArrayBuffer.isView(value) && "length" in value) return Array.from(value as Float64Array);
      // A Map or a Promise would pass as {}, which is a valid scenario.
      return Object.prototype.toString.call(value) === "[object Object]" ? value : notJSON + kindOf(value);
    default:
      return value;
  }
}

/** JSON.stringify that loses nothing in silence, and gives up early on what is too large. */
export function toJSON(path: string, root: unknown): string {
  let leastBytes = 0;
  function replace(this: unknown, _key: string, value: unknown): unknown {
    if (typeof value === "string") leastBytes += value.length;
    else if (Array.isArray(value) || ArrayBuffer.isView(value)) leastBytes += 2 * ((value as unknown[]).length ?? 0);
    checkSize(path, leastBytes);
    return value === undefined && Array.isArray(this) ? `${notJSON}undefined` : standIn(value);
  }
  let text: string;
  try {
    text = JSON.stringify(root === undefined ? `${notJSON}undefined` : root, replace);
  } catch (cause) {
    if (cause instanceof LabError) throw cause;
    throw new LabError(path, `it cannot be written as JSON: ${String(cause).split("\n")[0]}`);
  }
  checkSize(path, text.length);
  return text;
}

/** Checks that an argument is text that could be within the limit once inflated or decoded. */
export function toText(path: string, value: unknown): string {
  const text = value instanceof URL ? value.href : value;
  if (typeof text !== "string") throw new LabError(path, `found ${kindOf(value)}; it must be text`);
  checkSize(path, text.length / 2);
  return text;
}
