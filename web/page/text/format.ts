import type { PerAgent } from "../../api/index.ts";

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function powerOfTen(exponent: number): string {
  const digits = [...String(Math.abs(exponent))].map((digit) => superscripts[Number(digit)]).join("");
  return `10${exponent < 0 ? "⁻" : ""}${digits}`;
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

/** A number as a textbook sets it: 0.0123, 1,040, 2.5 × 10⁻⁵. */
export function figure(value: number | null | undefined, digits = 3): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "–";
  if (value < 0) return `−${figure(-value, digits)}`;
  if (value === Number.POSITIVE_INFINITY) return "∞";
  if (value === 0) return "0"; // also for −0
  if (value >= 1e-3 && value < 1e6) {
    return value >= 10 ** digits ? whole(value) : value.toLocaleString("en-US", { maximumSignificantDigits: digits });
  }
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  return `${mantissa === 1 ? "" : `${mantissa} × `}${powerOfTen(exponent ?? 0)}`;
}

/** A mean with its error, which is given one digit, and the mean to that place: 118,000 ± 3,000. */
export function withError(mean: number, error: number): string {
  // What is only rounding error says nothing of the mean's precision.
  if (!(error > 1e-9 * Math.abs(mean))) return figure(mean);
  const exponentOf = (value: number) => Number(value.toExponential(0).split("e")[1]);
  const size = Math.max(Math.abs(mean), error);
  const scale = size >= 1e-3 && size < 1e9 ? 0 : Math.floor(Math.log10(size));
  const place = exponentOf(error);
  const decimals = Math.max(0, scale - place);
  const both = [mean, error].map((value) =>
    (Math.round(value / 10 ** place) * 10 ** (place - scale)).toLocaleString("en-US", {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    }),
  );
  return scale === 0 ? both.join(" ± ") : `(${both.join(" ± ")}) × ${powerOfTen(scale)}`;
}

/** One number, or the span of one for each agent. */
export function parameter(value: PerAgent): string {
  return Array.isArray(value) ? `${figure(Math.min(...value))}–${figure(Math.max(...value))}` : figure(value);
}

/** A tick of a log axis. */
export function logTick(value: number): string {
  const exponent = Math.round(Math.log10(value));
  if (Math.abs(Math.log10(value) - exponent) > 1e-6) return figure(value, 2);
  return exponent === 0 || exponent === 1 ? String(10 ** exponent) : powerOfTen(exponent);
}

export function count(amount: number, noun: string): string {
  return `${whole(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "a, b and c", cut short when there are many. */
export function listed(items: string[], most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${whole(items.length - most + 1)} more`] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** Greek stays as it is: σ and Σ are different symbols. */
export function capital(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** Adds a full stop, unless the text asks a question. */
export function ended(text: string): string {
  return text.endsWith("?") ? text : `${text}.`;
}

/** A share in per cent: 38%, 0.08%, 2 × 10⁻⁵%. */
export function percent(share: number): string {
  return `${figure(100 * share, 2)}%`;
}
