import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

export { load } from "../../dist/dnehb.js";

const testdata = new URL("../../core/scenario/testdata/", import.meta.url);
const readJSON = (name) => JSON.parse(readFileSync(new URL(name, testdata), "utf8"));

export const storedLinks = readJSON("links.json");
export const storedScripts = readJSON("scripts.json");

export function vectors(pattern) {
  const names = readdirSync(new URL("vectors", testdata)).filter((name) => pattern.test(name));
  if (names.length === 0) throw new Error(`no vectors match ${pattern}`);
  return names.map((name) => ({ name, ...readJSON(`vectors/${name}`) }));
}

export const bitsOf = (rows) => createHash("sha256").update(Float64Array.from(rows.flat())).digest("hex");

/** The same draws on every run, from the Lehmer generator. */
export function seeded(seed) {
  let state = seed;
  const unit = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const whole = (low, high) => low + Math.floor(unit() * (high - low + 1));
  return { unit, whole, pick: (items) => items[whole(0, items.length - 1)] };
}
