/** Bad input. `path` names the field; `reason` says what was found and what is allowed. */
export class LabError extends Error {
  override readonly name = "LabError";

  constructor(
    readonly path: string,
    readonly reason: string,
    /** The place in a formula or a line, counted from 1. */
    readonly column?: number,
    /** The line of a rule, counted from 1. */
    readonly line?: number,
  ) {
    super(`${path}: ${reason}`);
  }
}

/** A LabError as plain data, which can pass between threads. */
export type ErrorFields = Pick<LabError, "path" | "reason" | "column" | "line">;
