import { signal } from "@preact/signals";
import type { Algorithm, MethodDescription } from "../../api/index.ts";
import { query } from "../engine/client.ts";

const library = signal<MethodDescription[]>([]);

export async function loadLibrary(): Promise<void> {
  library.value = await query("methods");
}

const mostRemembered = 64;

/** Users' rules by their text; null while the engine is asked, and for one that it refused. */
const checked = new Map<string, MethodDescription | null>();
const answers = signal(0);

export function remember(method: MethodDescription): void {
  checked.delete(method.rule);
  checked.set(method.rule, method);
  for (const oldest of [...checked.keys()].slice(0, -mostRemembered)) checked.delete(oldest);
}

/** What the engine knows of an algorithm's method. For a rule not seen before, the caller is drawn again once it answers. */
export function methodOf({ name, rule = "" }: Partial<Algorithm>): MethodDescription | undefined {
  if (name !== "rule") return library.value.find((method) => method.name === name);
  void answers.value;
  if (!checked.has(rule)) {
    checked.set(rule, null);
    query("method", { name, rule }).then(
      (method) => {
        remember({ ...method, rule });
        answers.value++;
      },
      () => {}, // whatever runs the rule says what is wrong with it
    );
  }
  return checked.get(rule) ?? undefined;
}

export function titleOf(algorithm: Partial<Algorithm>): string {
  return String(algorithm.title ?? "").trim() || (methodOf(algorithm)?.title ?? String(algorithm.name));
}

export function libraryTitles(): Record<string, string> {
  return Object.fromEntries(library.value.map(({ name, title }) => [name, title]));
}

/** One of the numbers that a method runs with. */
export interface Setting {
  name: string;
  symbol: string;
  /** Within an algorithm. */
  path: string;
  value: Algorithm["alpha"];
}

/** α, β if the rule reads it, and those that it declares. */
export function settingsOf(algorithm: Algorithm): Setting[] {
  const { usesBeta, parameters = [] } = methodOf(algorithm) ?? {};
  const given = new Map(Object.entries(algorithm.parameters ?? {}));
  return [
    { name: "alpha", symbol: "α", path: "alpha", value: algorithm.alpha },
    ...(usesBeta ? [{ name: "beta", symbol: "β", path: "beta", value: algorithm.beta }] : []),
    ...parameters.map(({ name, symbol, value }) => ({
      name,
      symbol,
      path: `parameters.${name}`,
      value: given.get(name) ?? value,
    })),
  ];
}
