import { computed, effect, signal } from "@preact/signals";
import type { ChartStyle } from "../../api/index.ts";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

export const dark = signal(systemDark.matches);
export const chartStyle = computed((): ChartStyle => ({ dark: dark.value }));

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

systemDark.addEventListener("change", () => {
  dark.value = systemDark.matches;
});

effect(() => {
  document.documentElement.dataset.theme = dark.value ? "dark" : "light";
});
