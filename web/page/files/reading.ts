import type { Game, ImportedFile, ImportOptions } from "../../api/index.ts";
import { query } from "../engine/client.ts";

export interface Reading {
  file?: ImportedFile;
  error?: Error;
  /** The size of the file's network, where a random market could be drawn again to match it. */
  otherSize?: number;
}

/** Reads a file for a game. A random market has no names of its own, and can take any size. */
export async function readFor(
  game: Game,
  content: string | Uint8Array,
  options: ImportOptions,
  resize: boolean,
): Promise<Reading> {
  const read = (more: ImportOptions): Promise<Reading> =>
    query("importFile", content, { ...options, ...more }).then(
      (file) => ({ file }),
      (error: Error) => ({ error }),
    );
  if (game.kind !== "cournot-random") return read({ game });
  const free = await read({});
  if (resize || (free.file && !free.file.network)) return free;
  const { agents = game.firms, names = [] } = free.file ?? {};
  const namesFirms = names.some((name) => /^firm \d+$/i.test(name));
  if (free.file?.agents === game.firms && !namesFirms) return free;
  const { file, error } = await read({ game });
  if (error && free.error) return free; // the market's size is not what is wrong
  const otherSize = agents === game.firms ? undefined : agents;
  // The offer says what is wrong with the size, but not with a misspelt firm.
  return { file, otherSize, error: otherSize && !namesFirms ? undefined : error };
}
