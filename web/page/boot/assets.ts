import type { Extra } from "./extras.ts";

/** The files that the lab starts with. Each is stored compressed, for hosts that do not compress. */
export const parts = ["engine", "page", "worker"] as const;
export type Part = (typeof parts)[number];
export type Parts = Record<Part, Uint8Array<ArrayBuffer>>;

/** What the boot script hands to the page. */
export interface Assets {
  /** The compressed engine. */
  engine: Uint8Array;
  /** The address of the worker's script. */
  worker: string;
  /** Fetches an extra on first use, and keeps it offline. A failure has words for the user, and can be tried again. */
  extra(name: Extra): Promise<Uint8Array<ArrayBuffer>>;
  /** The boot script waits for this, to report a failure or else to keep the files for offline use. */
  started?: Promise<void>;
}

declare global {
  var labAssets: Assets;
}
