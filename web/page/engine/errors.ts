import { transferHandlers } from "comlink";
import { type ErrorFields, LabError } from "../../api/error.ts";
import { inWords } from "../text/places.ts";

/** Only a LabError has a path. */
type Thrown = Omit<ErrorFields, "path"> & { path?: string };

export function messageOf(cause: unknown): string {
  if (cause instanceof LabError) return inWords(cause.path, cause.reason);
  return cause instanceof Error ? cause.message : String(cause);
}

/** Comlink keeps only an error's message, and the page needs its path to mark the field. */
export function keepErrorPaths(): void {
  const usual = transferHandlers.get("throw");
  if (!usual) return;
  transferHandlers.set("throw", {
    canHandle: usual.canHandle,
    serialize(thrown): [Thrown, Transferable[]] {
      const { value } = thrown as { value: unknown };
      return [
        value instanceof LabError
          ? { path: value.path, reason: value.reason, column: value.column, line: value.line }
          : { reason: messageOf(value) },
        [],
      ];
    },
    deserialize(thrown): never {
      const { path, reason, column, line } = thrown as Thrown;
      throw path === undefined ? new Error(reason) : new LabError(path, reason, column, line);
    },
  });
}
