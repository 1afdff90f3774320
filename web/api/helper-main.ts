// The script of a pool's workers: an engine that answers calls in the order they come.
import { type CompiledModule, type Engine, startEngine } from "./engine.ts";
import { type ErrorFields, LabError } from "./error.ts";
import { holdLifeline } from "./lifeline.ts";

export type Order = { module: CompiledModule; simd: boolean } | { name: string; args: string[] };
export type Answer = { value: unknown } | ErrorFields | { progress: number };

/** Whoever starts the script defines this before it. */
declare const port: MessagePort;

const answer = (message: Answer) => port.postMessage(message);
const tell = (progress: number) => answer({ progress });
let engine: Engine;

async function obey(order: Order): Promise<void> {
  try {
    if ("module" in order) {
      engine = await startEngine(order.module, order.simd);
      answer({ value: await holdLifeline() });
    } else {
      answer({ value: engine.reporting(tell, () => engine.call(order.name, ...order.args)) });
    }
  } catch (cause) {
    answer(
      cause instanceof LabError
        ? { path: cause.path, reason: cause.reason, column: cause.column, line: cause.line }
        : { path: "engine", reason: String(cause) },
    );
  }
}

let turn = Promise.resolve();
port.addEventListener("message", ({ data }) => {
  turn = turn.then(() => obey(data));
});
