import { signal } from "@preact/signals";
import { proxy } from "comlink";
import { useEffect } from "preact/hooks";
import { LabError } from "../../api/error.ts";
import { engine } from "../engine/client.ts";
import { messageOf } from "../engine/errors.ts";
import type { Jobs } from "../engine/jobs.ts";
import { later } from "../ui/settled.ts";
import { report } from "./notice.ts";

type Request<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

export interface JobState<Partial> {
  done: number;
  total: number;
  partial?: Partial;
  phase: "running" | "done" | "cancelled" | "failed";
  seconds: number;
  failure?: { path?: string; message: string };
}

let lastId = 0;

/** Lets a slider come to rest before the work starts again. */
const settling = 200;

/** Long work in the engine. Its last result stays, so that coming back to a view costs nothing. */
export class Job<Name extends keyof Jobs> {
  readonly state = signal<JobState<Result<Name>> | null>(null);
  #id = 0;
  #key = "";
  #request: Request<Name> | undefined;
  #due: { request: Request<Name>; drop(): void } | undefined;

  constructor(
    private readonly name: Name,
    private readonly onStart?: () => void,
  ) {}

  /** Whether the state is that of this request. */
  isFor(request: Request<Name>): boolean {
    return this.state.value !== null && this.#key === JSON.stringify(request);
  }

  #adopt(request: Request<Name> | undefined): number {
    [this.#id, this.#key, this.#request] = [++lastId, JSON.stringify(request), request];
    this.state.value = { phase: "running", done: 0, total: 0, seconds: 0 };
    return this.#id;
  }

  /** Gives the result, unless the work fails or is called off. */
  start(request = this.#request): Promise<Result<Name> | undefined> {
    this.cancel();
    this.onStart?.();
    const [id, began] = [this.#adopt(request), performance.now()];
    const update = (change: Partial<JobState<Result<Name>>>) => {
      const now = this.state.peek();
      if (now && this.#id === id) this.state.value = { ...now, ...change, seconds: (performance.now() - began) / 1000 };
    };
    return engine((service) =>
      service.runJob(id, this.name, request, proxy(update as (progress: unknown) => void)),
    ).then(
      (result) => {
        update({ phase: "done", partial: result as Result<Name> });
        return this.#id === id ? (result as Result<Name>) : undefined;
      },
      (cause: unknown) => {
        const failure = { path: cause instanceof LabError ? cause.path : undefined, message: messageOf(cause) };
        if (this.state.peek()?.phase === "running") update({ phase: "failed", failure });
        return undefined;
      },
    );
  }

  /** Starts after a pause, unless the function that it returns is called first. */
  startSoon(request: Request<Name>): () => void {
    const begin = () => {
      drop();
      void this.start(request);
    };
    const stop = later(begin, this.state.peek() ? settling : 0);
    const drop = () => {
      stop();
      this.#due = undefined;
    };
    this.#due = { request, drop };
    return drop;
  }

  cancel(): void {
    const id = this.#id;
    if (this.state.peek()?.phase === "running") engine((service) => service.cancelJob(id)).catch(report);
    // Cancel is on screen during that pause too, and must leave the request as cancelled.
    const due = this.#due;
    due?.drop();
    if (due) this.#adopt(due.request);
    const now = this.state.peek();
    if (now?.phase === "running") this.state.value = { ...now, phase: "cancelled" };
  }
}

/** Keeps a job's state that of the request, while the component is on screen. */
export function useJob<Name extends keyof Jobs>(job: Job<Name>, request: Request<Name>): JobState<Result<Name>> | null {
  const current = job.isFor(request);
  useEffect(() => (current ? undefined : job.startSoon(request)), [current ? "" : JSON.stringify(request)]);
  return current ? job.state.value : null;
}

/** Runs a job that has no place on screen. */
export function once<Name extends keyof Jobs>(name: Name, request: Request<Name>): Promise<Result<Name>> {
  const unheard = proxy(() => {});
  return engine((service) => service.runJob(++lastId, name, request, unheard)) as Promise<Result<Name>>;
}
