/** What the boot script hands to the page. */
export interface Assets {
  /** The compressed engine. */
  engine: Uint8Array;
  /** The addresses of scripts. */
  worker: string;
  workbook: string;
  /** The boot script waits for this, to report a failure or else to keep the files for offline use. */
  started?: Promise<void>;
}

declare global {
  var labAssets: Assets;
}
