import type { ErrorFields } from "../../api/error.ts";

interface Choice {
  spelling: string;
  /** The whole text, with that spelling in place of what was in doubt. */
  text: string;
}

/** The spellings that an error offers for a stretch with two readings. Its column counts in `formula`, which is a part of `text`. */
export function choicesOf({ reason, column = 1 }: ErrorFields, formula: string, text: string): Choice[] {
  const [, typed, ...spellings] = reason.match(/\d, (.+) could mean (.+?) or (.+): write the one/s) ?? [];
  const before = [...formula].slice(0, column - 1).join("");
  if (!typed || !formula.startsWith(typed, before.length)) return [];
  const lineEnd = `${text}\n`.indexOf(`${formula}\n`);
  const at = (lineEnd < 0 ? text.indexOf(formula) : lineEnd) + before.length;
  return spellings
    .filter((spelling) => !spelling.includes("…")) // that is a description
    .map((spelling) => ({ spelling, text: text.slice(0, at) + spelling + text.slice(at + typed.length) }));
}
