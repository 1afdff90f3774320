// A browser says nothing when a worker is killed or closes itself, but it does release
// the worker's locks. Where there are no locks, only a worker's errors are noticed.

/** In a worker: takes a lock for life, and returns its name. */
export function holdLifeline(): Promise<string | undefined> {
  const name = `dnehb-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
  return new Promise((resolve) => {
    const held = globalThis.navigator?.locks?.request(name, () => new Promise(() => resolve(name)));
    if (held) held.catch(() => resolve(undefined));
    else resolve(undefined);
  });
}

/** In the worker's owner: calls back once the worker is gone. */
export function watchLifeline(name: string | undefined, onGone: () => void): void {
  if (name) navigator.locks.request(name, onGone).catch(() => {});
}
