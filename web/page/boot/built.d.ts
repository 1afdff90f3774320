declare module "built:site" {
  /** Each file is named by its content. It has two SHA-256 hashes, as some hosts have the browser inflate it. */
  export const files: Record<
    import("./assets.ts").Part | import("./extras.ts").Extra,
    { name: string; hashes: string[] }
  >;
  /** The size of those that are no extras. */
  export const downloadBytes: number;
  /** The cache that holds this release. */
  export const cacheName: string;
}

declare module "built:offline" {
  export const shell: string;
}

declare module "built:styles" {
  export const styles: string;
}
