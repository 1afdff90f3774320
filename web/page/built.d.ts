declare module "built:page" {
  /** The address of one of the site's files. */
  export function locate(asset: "engine" | "worker" | "charts"): string;
}
