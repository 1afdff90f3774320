import { type Remote, wrap } from "comlink";
import { LabError } from "../../api/error.ts";
import type { Lab } from "../../api/index.ts";
import { watchLifeline } from "../../api/lifeline.ts";
import { keepErrorPaths } from "./errors.ts";
import type { Query, Service } from "./worker.ts";

/** What calls reject with once their worker is gone. The restart has told the user already. */
export class EngineLost extends Error {}

interface Connection {
  service: Remote<Service>;
  /** The calls under way. Racing each against one long-lived promise would keep them all in memory. */
  waiting: Set<(cause: Error) => void>;
  lose(): void;
}

let connection: Promise<Connection>;
let onLost = (): void => {};

async function connect(): Promise<Connection> {
  const worker = new Worker(labAssets.worker);
  const service = wrap<Service>(worker);
  const lifeline = await new Promise<string | undefined>((resolve, reject) => {
    worker.onerror = () => reject(new Error("the engine's worker did not start"));
    service.start(labAssets.engine).then(resolve, reject);
  });
  const waiting = new Set<(cause: Error) => void>();
  let alive = true;
  function lose(): void {
    if (!alive) return;
    alive = false;
    worker.terminate();
    connection = connect();
    for (const reject of waiting) reject(new EngineLost("the engine stopped"));
    onLost();
  }
  worker.onerror = (event) => {
    event.preventDefault();
    lose();
  };
  watchLifeline(lifeline, lose);
  return { service, waiting, lose };
}

/** Starts the engine's worker. If that ever dies, a new one is started and `whenLost` is told. */
export async function startEngine(whenLost: () => void): Promise<void> {
  keepErrorPaths();
  onLost = whenLost;
  connection = connect();
  await connection;
}

export async function engine<Result>(use: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
  const { service, waiting, lose } = await connection;
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    use(service)
      .then(resolve, (cause: unknown) =>
        cause instanceof LabError && cause.path === "engine" ? lose() : reject(cause),
      )
      .finally(() => waiting.delete(reject));
  });
}

export function query<Name extends Query>(name: Name, ...args: Parameters<Lab[Name]>): Promise<ReturnType<Lab[Name]>> {
  return engine((service) => service.query(name, args)) as Promise<ReturnType<Lab[Name]>>;
}
