import { driver, relay, simdProbe } from "built:engine";
import { install } from "built:go-runtime";
import { keptAwake } from "./awake.ts";
import { type ErrorFields, LabError } from "./error.ts";

type Reply = { value: unknown; error?: undefined } | { error: ErrorFields };

/** A WebAssembly.Module. Only the DOM's types have that name, and a Node project may lack them. */
export type CompiledModule = object;

/** One running instance of the Go program. */
export interface Engine {
  readonly kernel: "simd" | "go";
  readonly module: CompiledModule;
  /** Calls an operation of wasm/, whose result has the type that the caller names. */
  call<Result>(name: string, ...args: unknown[]): Result;
  /** Does work, during which the listener hears how far long calls have got. */
  reporting<Result>(listener: ((fraction: number) => void) | undefined, work: () => Result): Result;
  /** The size of the instance's memory, which never shrinks. */
  memoryBytes(): number;
}

/** Sorting accents takes quadratic time, so a joiner follows every 30, as in Unicode's stream-safe format and in Go. */
const longRunOfMarks = /[\p{M}\uff9e\uff9f]{30}(?=[\p{M}\uff9e\uff9f])/gu;

/** What Go sees as the global object. It is private, so that labs leave no trace and do not meet. */
function newScope(
  progress: (fraction: number) => void,
  installRule: (slot: number, bytes: Uint8Array<ArrayBuffer>) => boolean,
): { call?: (...args: unknown[]) => Reply } {
  const scope = {
    ...{ Array, Date, Object, TextDecoder, TextEncoder, Uint8Array, console, crypto, performance },
    progress,
    install: installRule,
    parseJSON: JSON.parse,
    normalise: (text: string, form: string) => text.replace(longRunOfMarks, "$&\u034f").normalize(form),
    newBytes: (length: number) => new Uint8Array(length),
    toNumbers: (bytes: Uint8Array) => Array.from(new Float64Array(bytes.buffer)),
  };
  return { ...scope, call: undefined };
}

export async function startEngine(module: CompiledModule, wantSIMD: boolean): Promise<Engine> {
  let listener: ((fraction: number) => void) | undefined;
  const scope = newScope((fraction) => listener?.(fraction), installRule);
  const go = new (install(scope))();
  const { exports: relayed } = (await keptAwake(WebAssembly.instantiate(relay))).instance;
  const instance = await keptAwake(
    WebAssembly.instantiate(module as WebAssembly.Module, { ...go.importObject, kernel: relayed }),
  );
  const memory = instance.exports.mem as WebAssembly.Memory;
  const table = relayed.table as WebAssembly.Table;
  const imports = { go: { ...instance.exports, ...relayed, memory } };
  void go.run(instance);

  function installRule(slot: number, bytes: Uint8Array<ArrayBuffer>): boolean {
    try {
      table.set(slot, new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports.run);
      return true;
    } catch {
      return false; // some browsers compile only small modules on a page's main thread; Go then evaluates the rule
    }
  }

  function call<Result>(name: string, ...args: unknown[]): Result {
    const reply = go.exited ? undefined : scope.call?.(name, ...args);
    if (!reply) throw new LabError("engine", "it has stopped, most likely for lack of memory; load it again");
    if (reply.error) {
      const { path, reason, column, line } = reply.error;
      throw new LabError(path, reason, column || undefined, line || undefined);
    }
    return reply.value as Result;
  }

  function reporting<Result>(during: typeof listener, work: () => Result): Result {
    listener = during;
    try {
      return work();
    } finally {
      listener = undefined;
    }
  }

  const simd = wantSIMD && WebAssembly.validate(simdProbe);
  if (simd) {
    await keptAwake(WebAssembly.instantiate(driver, imports));
    call("useCompiler");
  }
  return { kernel: simd ? "simd" : "go", module, call, reporting, memoryBytes: () => memory.buffer.byteLength };
}
