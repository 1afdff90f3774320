import { useEffect, useState } from "preact/hooks";
import { later } from "./settled.ts";

export interface Answer<Value> {
  value?: Value;
  error?: Error;
  /** Whether it is still the answer to an earlier question. */
  stale: boolean;
}

/** Asks the engine whenever the inputs change, after a pause, and keeps the last answer meanwhile. */
export function useAnswer<Value>(ask: () => Promise<Value>, inputs: unknown[], pause = 0): Answer<Value> {
  const [answer, setAnswer] = useState<{ value?: Value; error?: Error; to?: unknown[] }>({});
  useEffect(() => {
    let wanted = true;
    const take = (outcome: object) => wanted && setAnswer({ ...outcome, to: inputs });
    const cancel = later(
      () =>
        ask().then(
          (value) => take({ value }),
          (error: unknown) => take({ error }),
        ),
      pause,
    );
    return () => {
      wanted = false;
      cancel();
    };
  }, inputs);
  return { ...answer, stale: !answer.to?.every((input, i) => input === inputs[i]) };
}
