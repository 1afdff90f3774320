import { LabError } from "./error.ts";
import { kindOf } from "./json.ts";

const mostWorkers = 64;

const kinds = {
  boolean: { words: "true or false", holds: (value: unknown) => typeof value === "boolean" },
  function: { words: "a function", holds: (value: unknown) => typeof value === "function" },
  file: {
    words: "a URL or bytes",
    holds: (value: unknown) => typeof value === "string" || value instanceof URL || value instanceof Uint8Array,
  },
  signal: { words: "an AbortSignal", holds: (value: unknown) => value instanceof AbortSignal },
  workers: {
    words: `a whole number from 1 to ${mostWorkers}`,
    holds: (value: unknown) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= mostWorkers,
  },
};

function checkObject(path: string, value: unknown): asserts value is object {
  if (Object.prototype.toString.call(value) !== "[object Object]") {
    throw new LabError(path, `found ${kindOf(value)}; it must be an object`);
  }
}

/** Checks the options that belong to JavaScript, and so never reach the core's validation. */
export function checkOptions(options: unknown, allowed: Record<string, keyof typeof kinds>): void {
  checkObject("options", options);
  for (const [name, value] of Object.entries(options)) {
    const kind = Object.hasOwn(allowed, name) ? allowed[name] : undefined;
    if (!kind) throw new LabError(name, `unknown option; the options here are ${Object.keys(allowed).join(", ")}`);
    if (value !== undefined && !kinds[kind].holds(value)) {
      throw new LabError(
        name,
        `found ${typeof value === "number" ? value : kindOf(value)}; it must be ${kinds[kind].words}`,
      );
    }
  }
}

type Control = "onProgress" | "signal" | "workers";

/** Parts the options that steer work from JavaScript from the rest, which are the core's. */
export function splitOptions<Options extends Partial<Record<Control, unknown>>>(
  options: Options,
): [control: Pick<Options, Control>, rest: object] {
  checkObject("options", options);
  const { onProgress, signal, workers, ...rest } = options;
  return [{ onProgress, signal, workers }, rest];
}
