import { computed, effect, signal } from "@preact/signals";
import type { ChartStyle } from "../../api/index.ts";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

export const dark = signal(systemDark.matches);
export const presenting = signal(false);

/** In a course page's frame: the address has "?embed". */
export const embedded = new URLSearchParams(location.search).has("embed");

export const chartStyle = computed(
  (): ChartStyle => ({ dark: dark.value, large: presenting.value && innerWidth > 1000 }),
);

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

systemDark.addEventListener("change", () => {
  dark.value = systemDark.matches;
});

effect(() => {
  document.documentElement.dataset.theme = dark.value ? "dark" : "light";
  document.documentElement.dataset.presenting = String(presenting.value);
});
