import type { Engine } from "./engine.ts";
import type { Helper } from "./helper.ts";
import { checkOptions } from "./options.ts";
import type { Crew, Pool } from "./pool.ts";

export interface Progress<Result> {
  /** In runs. The total may grow while a search goes on. */
  done: number;
  total: number;
  /** The result of the runs finished so far. */
  partial: Result;
}

export interface WorkOptions<Result> {
  /** By default, one for each core. Results do not depend on it. */
  workers?: number;
  /** Called many times a second, and a last time however the work ends. */
  onProgress?: (progress: Progress<Result>) => void;
  /** Aborting ends the workers at once, and the promise rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Each worker has a second batch waiting, so that it never idles while its answer is read. */
const batchesPerWorker = 2;
const shortestReportGap = 30;

/** Carries batches between a study in this engine and the workers. The core decides everything else. */
class Courier<Result> {
  #over = false;
  #sleepers: (() => void)[] = [];
  #reportTimer: ReturnType<typeof setTimeout> | undefined;
  #reportDue = 0;
  #fail: (cause: unknown) => void = () => {};

  constructor(
    private readonly ask: <Reply>(operation: string, ...args: string[]) => Reply,
    private readonly scenario: string,
    private readonly options: WorkOptions<Result>,
  ) {}

  run(crew: Crew): Promise<unknown> {
    const helpers = Array.from({ length: this.options.workers ?? crew.usual }, () => this.#onDemand(crew));
    const lanes = Array.from({ length: batchesPerWorker }, () => helpers).flat();
    return new Promise((resolve, reject) => {
      this.#fail = reject;
      Promise.all(lanes.map((helper) => this.#carry(helper))).then(resolve, reject);
    });
  }

  /** Stops carrying, and gives the last word. */
  close(): Progress<Result> {
    this.#over = true;
    clearTimeout(this.#reportTimer);
    return this.ask("progress");
  }

  #onDemand(crew: Crew): () => Helper {
    let helper: Helper | undefined;
    return () => {
      if (!helper) {
        helper = crew.hire();
        helper.call("worker.open", this.scenario).catch((cause) => this.#fail(cause));
      }
      return helper;
    };
  }

  async #carry(helper: () => Helper): Promise<void> {
    while (!this.#over) {
      const batch = this.ask<string | null>("next");
      if (batch === null) {
        await new Promise<void>((wake) => this.#sleepers.push(wake));
        continue;
      }
      const outcomes = await helper().call<string>("worker.run", batch);
      if (this.#over) return;
      this.#over = this.ask("record", outcomes);
      for (const wake of this.#sleepers.splice(0)) wake();
      this.#reportSoon();
    }
  }

  #reportSoon(): void {
    if (!this.options.onProgress || this.#reportTimer !== undefined || this.#over) return;
    this.#reportTimer = setTimeout(
      () => {
        const start = performance.now();
        try {
          this.options.onProgress?.(this.ask("progress"));
        } catch (cause) {
          this.#fail(cause);
        }
        // Summing up a large study is slow, and must not take the workers' time.
        this.#reportDue = start + Math.max(shortestReportGap, 15 * (performance.now() - start));
        this.#reportTimer = undefined;
      },
      Math.max(0, this.#reportDue - performance.now()),
    );
  }
}

/** Starts the study that an operation makes of its arguments, and sees it through. */
export async function conduct<Result>(
  engine: Engine,
  pool: Pool,
  operation: string,
  args: string[],
  options: WorkOptions<Result>,
): Promise<Result> {
  checkOptions(options, { workers: "workers", onProgress: "function", signal: "signal" });
  const { id, scenario } = engine.call<{ id: number; scenario: string }>(operation, ...args);
  const courier = new Courier((name, ...rest) => engine.call(`study.${name}`, id, ...rest), scenario, options);
  const failure = await pool
    .lend(options.signal, (crew) => courier.run(crew))
    .then(
      () => undefined,
      (cause: unknown) => ({ cause }),
    );
  const last = courier.close();
  engine.call("dispose", id);
  options.onProgress?.(last);
  if (!failure) return last.partial;
  if (failure.cause instanceof Error && !options.signal?.aborted)
    Object.assign(failure.cause, { partial: last.partial });
  throw failure.cause;
}
