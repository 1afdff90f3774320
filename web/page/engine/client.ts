import { signal } from "@preact/signals";
import { proxy, type Remote, wrap } from "comlink";
import { LabError } from "../../api/error.ts";
import type { Lab } from "../../api/index.ts";
import { watchLifeline } from "../../api/lifeline.ts";
import { asWork, beginWork } from "../ui/settled.ts";
import { keepErrorPaths } from "./errors.ts";
import { hostHelpers } from "./helpers.ts";
import type { Query, Service } from "./worker.ts";

/** What calls reject with once their worker is gone. The restart has told the user already. */
export class EngineLost extends Error {}

interface Connection {
  service: Remote<Service>;
  /** The calls under way. Racing each against one long-lived promise would keep them all in memory. */
  waiting: Set<(cause: Error) => void>;
  lose(cause?: Loss): void;
}

export type Loss = "died" | "cancelled";

let connection: Promise<Connection>;
let onLost = (_: Loss): void => {};

/** Set while the engine has kept the page waiting for long. `fraction` is how far it has got, where it can tell. */
export const busy = signal<{ fraction?: number } | null>(null);

const patience = 800;
let fraction: number | undefined;

function hear(reported: number): void {
  fraction = reported;
  if (busy.peek()) busy.value = { fraction };
}

let watching = false;
let askedSince = false;

/** A busy worker answers nothing, so one question shows how long it stays so. */
function watch(connected: Connection): void {
  const { service, waiting } = connected;
  askedSince = watching;
  if (watching) return;
  watching = true;
  const end = beginWork();
  const timer = setTimeout(() => {
    busy.value = { fraction };
  }, patience);
  function answered(): void {
    clearTimeout(timer);
    end();
    waiting.delete(answered);
    [watching, fraction, busy.value] = [false, undefined, null];
  }
  waiting.add(answered);
  service.ping().then(() => {
    answered();
    if (askedSince) watch(connected); // that work is behind the question
  }, answered);
}

/** The engine cannot listen while it computes, so it is replaced. */
export async function cancelWork(): Promise<void> {
  (await connection).lose("cancelled");
}

async function connect(): Promise<Connection> {
  const worker = new Worker(labAssets.worker);
  const endHelpers = hostHelpers(worker);
  const service = wrap<Service>(worker);
  const lifeline = await new Promise<string | undefined>((resolve, reject) => {
    worker.onerror = () => reject(new Error("the engine's worker did not start"));
    service.start(labAssets.engine, proxy(hear)).then(resolve, reject);
  });
  const waiting = new Set<(cause: Error) => void>();
  let alive = true;
  function lose(cause: Loss = "died"): void {
    if (!alive) return;
    alive = false;
    worker.terminate();
    endHelpers();
    connection = connect();
    for (const reject of waiting) reject(new EngineLost("the engine stopped"));
    onLost(cause);
  }
  worker.onerror = (event) => {
    event.preventDefault();
    lose();
  };
  watchLifeline(lifeline, () => lose());
  return { service, waiting, lose };
}

/** Starts the engine's worker. If that ever dies, a new one is started and `whenLost` is told. */
export async function startEngine(whenLost: (cause: Loss) => void): Promise<void> {
  keepErrorPaths();
  onLost = whenLost;
  connection = connect();
  await connection;
}

type Use<Result> = (service: Remote<Service>) => Promise<Result>;

export const engine = <Result>(use: Use<Result>) => asWork(connection.then((connected) => call(connected, use)));

function call<Result>(connected: Connection, use: Use<Result>): Promise<Result> {
  const { service, waiting, lose } = connected;
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    use(service)
      .then(resolve, (cause: unknown) =>
        cause instanceof LabError && cause.path === "engine" ? lose() : reject(cause),
      )
      .finally(() => waiting.delete(reject));
    watch(connected);
  });
}

export function query<Name extends Query>(name: Name, ...args: Parameters<Lab[Name]>): Promise<ReturnType<Lab[Name]>> {
  return engine((service) => service.query(name, args)) as Promise<ReturnType<Lab[Name]>>;
}
