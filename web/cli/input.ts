import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { ImportOptions, Lab, Scenario } from "dnehb";

export interface Input {
  scenario: Scenario;
  /** How a file was read, where that was not plain. */
  notes: string[];
  view?: { trials?: number } | null;
}

const isLink = (text: string) => /^\s*(\w+:\/\/\S*#|\S*#v\d+\.|v\d+\.[\w-]{12,}\s*$)/.test(text);

function fromLink(lab: Lab, link: string): Input {
  return { scenario: lab.decodeLink(link), notes: [], view: lab.decodeView(link) as Input["view"] };
}

async function bytesOf(input: string): Promise<Buffer | undefined> {
  try {
    return await (input === "-" ? buffer(process.stdin) : readFile(input));
  } catch (cause) {
    if (isLink(input)) return undefined;
    if (input.includes("://")) throw new Error('a link holds its run after a "#", and this has none; put it in quotes');
    const words = { ENOENT: "there is no such file", EISDIR: "it is a folder" }[
      String((cause as NodeJS.ErrnoException).code)
    ];
    throw words ? new Error(words) : cause;
  }
}

/** A file may hold links, one on each line. A game or a network alone gets the defaults, with a random market of the network's size. */
export async function readInput(lab: Lab, input: string, options: ImportOptions): Promise<Input[]> {
  const bytes = await bytesOf(input);
  if (!bytes) return [fromLink(lab, input)];
  const text = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8").trim();
  const lines = text.split(/\s*\n\s*/);
  if (isLink(lines[0] ?? "") && !text.startsWith("{"))
    return (lines.every(isLink) ? lines : [text]).map((link) => fromLink(lab, link));
  return [fromFile(lab, bytes, options)];
}

function fromFile(lab: Lab, bytes: Buffer, options: ImportOptions): Input {
  const { scenario, game, network, agents: firms, notes } = lab.importFile(bytes, options);
  if (scenario) return { scenario, notes: notes.slice(1) };
  const market = firms
    ? { firms, markets: Math.max(1, Math.round(0.35 * firms)), decisions: firms < 5 ? firms : Math.round(1.6 * firms) }
    : {};
  return { scenario: { game: game ?? market, network }, notes: [...notes, "All else is the default."] };
}
