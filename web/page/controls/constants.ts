import type { FormulaGame, Game, Range } from "../../api/index.ts";
import { readNumber } from "../text/typed.ts";

/** A number of a game's `let`, or one of a short list's. */
export interface Constant {
  name: string;
  key: string;
  entry?: number;
  value: number;
  /** It is how many players a family has. */
  counts: boolean;
}

const longestList = 12;

/** A label says theta where the name was typed in LaTeX. */
const unmarked = (key: string) => key.replace(/[\\${}]/g, "");

export function constantsOf(game: Game): Constant[] {
  if (game.kind !== "formula") return [];
  return Object.entries(game.let ?? {}).flatMap(([key, term]): Constant[] => {
    if (Array.isArray(term)) {
      return term.length > longestList
        ? []
        : term.map((value, entry) => ({
            name: `${unmarked(key).replace(/_i$/, "")}_${entry + 1}`,
            key,
            entry,
            value,
            counts: false,
          }));
    }
    const value = typeof term === "string" && !term.includes(",") ? readNumber(term) : term;
    return typeof value === "number"
      ? [{ name: unmarked(key), key, value, counts: game.players.some(({ count }) => count === key) }]
      : [];
  });
}

export function withConstant(game: FormulaGame, { key, entry }: Constant, value: number): FormulaGame {
  const term = game.let?.[key];
  return {
    ...game,
    let: { ...game.let, [key]: Array.isArray(term) && entry !== undefined ? term.with(entry, value) : value },
  };
}

/** From 0 to twice the value; for a count, as far as the game's lists go. */
export function rangeAround({ value, counts }: Constant, game: FormulaGame): Range {
  if (!counts) return value === 0 ? [-1, 1] : [Math.min(0, 2 * value), Math.max(0, 2 * value)];
  const lengths = Object.values(game.let ?? {}).flatMap((term) => (Array.isArray(term) ? [term.length] : []));
  return [game.players.length > 1 ? 1 : 2, Math.max(value, Math.min(Math.max(12, 2 * value), 1000, ...lengths))];
}
