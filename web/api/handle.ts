import type { Engine } from "./engine.ts";
import { toJSON } from "./json.ts";

/** Frees what a caller forgot to dispose. */
const abandoned = new FinalizationRegistry<() => void>((dispose) => dispose());

const disposer = (engine: Engine, id: number) => () => engine.call<void>("dispose", id);

export interface Handle {
  ask<Result>(operation: string, options?: unknown): Result;
  dispose(): void;
}

/** Stands for an object in Go whose operations are named `${kind}.${operation}`. */
export function handle(engine: Engine, kind: string, id: number): Handle {
  const held: Handle = {
    ask: (operation, options = {}) => engine.call(`${kind}.${operation}`, id, toJSON("options", options)),
    dispose() {
      abandoned.unregister(held);
      engine.call("dispose", id);
    },
  };
  abandoned.register(held, disposer(engine, id), held);
  return held;
}
