declare module "built:site" {
  /** The site's files by what they are for. Each is named by its content. */
  export const files: Record<"engine" | "page" | "worker" | "workbook", string>;
  /** The size of the engine and the page together. */
  export const downloadBytes: number;
  /** The cache that holds this release. */
  export const cacheName: string;
}

declare module "built:offline" {
  export const cacheName: string;
  export const shell: string;
  /** All that the shell needs. */
  export const fileNames: string[];
}
