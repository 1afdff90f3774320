import type { Analysis } from "../../api/index.ts";
import { figure } from "../text/format.ts";

/** A factor, with enough digits to see which side of 1 it lies on, and by how much. */
export function factor(value: number | null, below = 1 - (value ?? 0)): string {
  if (value === null) return "–";
  const gap = Math.abs(below);
  if (gap === 0 || gap >= 0.01) return figure(value, 4);
  if (gap >= 1e-5) return value.toFixed(2 - Math.floor(Math.log10(gap)));
  return `1 ${below > 0 ? "−" : "+"} ${figure(gap)}`;
}

/** How many iterations a factor takes to change something tenfold. */
export function tenfold(rate: number): string {
  return figure(Math.max(1, Math.round(Math.LN10 / Math.abs(Math.log(rate)))), 2);
}

/** ρ(M), whose margin has the digits that it lacks. */
export const spectralRadius = ({ rhoSharp, margin }: Analysis): string => factor(rhoSharp, margin ?? undefined);
