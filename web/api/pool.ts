import type { Engine } from "./engine.ts";
import { Helper } from "./helper.ts";
import { threads } from "./thread.ts";

const mostByDefault = 16;
const idleMilliseconds = 30_000;

/** Lends helpers to one piece of work. */
export interface Crew {
  /** How many to use when the caller does not say. */
  usual: number;
  hire(): Helper;
}

/** Keeps helpers for a while between pieces of work, since starting one takes as long as a hundred runs. */
export class Pool {
  #idle = new Map<Helper, ReturnType<typeof setTimeout>>();

  constructor(private readonly engine: Engine) {}

  /** Runs the work until it settles or the signal aborts. Helpers still busy then are ended at once. */
  async lend<Result>(signal: AbortSignal | undefined, work: (crew: Crew) => Promise<Result>): Promise<Result> {
    const available = await threads();
    signal?.throwIfAborted();
    const hired: Helper[] = [];
    const hire = () => {
      const helper = this.#wake() ?? new Helper(available, this.engine);
      hired.push(helper);
      return helper;
    };
    const settled = new AbortController();
    try {
      return await new Promise((resolve, reject) => {
        signal?.addEventListener("abort", () => reject(signal.reason), { signal: settled.signal });
        work({ usual: Math.min(mostByDefault, available.cores), hire }).then(resolve, reject);
      });
    } finally {
      settled.abort();
      for (const helper of hired) this.#rest(helper);
    }
  }

  #wake(): Helper | undefined {
    for (const [helper, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(helper);
      helper.thread.hold(true);
      if (helper.free) return helper;
    }
    return undefined;
  }

  #rest(helper: Helper): void {
    if (!helper.free) {
      helper.end("its work was called off");
      return;
    }
    helper.thread.hold(false);
    const timer = setTimeout(() => {
      this.#idle.delete(helper);
      helper.end("it was idle");
    }, idleMilliseconds);
    (timer as { unref?(): void }).unref?.();
    this.#idle.set(helper, timer);
  }
}
