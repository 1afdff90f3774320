import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { ImportOptions, Lab, Scenario } from "dnehb";

export interface Input {
  scenario: Scenario;
  /** How a file was read, where that was not plain. */
  notes: string[];
  view?: { trials?: number } | null;
}

/** So may a comment or a node's name begin, but not JSON, nor a file's name such as net#v1.2.csv. */
const beginsAsLink = (text: string) =>
  /^\s*(?!\{)(\w+:\/\/\S*#|[^\s,;]*#v\d+\.(?![\w-]{0,11}\.\w)|v\d+\.[\w-]{12,}\s*$)/.test(text);

function fromLink(lab: Lab, link: string): Input {
  return { scenario: lab.decodeLink(link), notes: [], view: lab.decodeView(link) as Input["view"] };
}

/** Only its checksum proves a link. */
function isLink(lab: Lab, text: string): boolean {
  try {
    return Boolean(lab.decodeLink(text));
  } catch {
    return false;
  }
}

/** A link on each line, or one that a mail program has folded. Where none opens, they are damaged unless there are rows. */
function linksIn(lab: Lab, text: string): string[] | undefined {
  const lines = text.trim().split(/\s*[\r\n]\s*/);
  if (!beginsAsLink(lines[0] ?? "")) return undefined;
  const links = lines.every(beginsAsLink) ? lines : [text];
  const hasRows = lines.slice(1).some((line) => /[^\w.%-]./.test(line.replace(/^\S*?#|[.,;)>]+$/g, "")));
  return !hasRows || links.some((link) => isLink(lab, link)) ? links : undefined;
}

async function bytesOf(input: string): Promise<Buffer | undefined> {
  try {
    return await (input === "-" ? buffer(process.stdin) : readFile(input));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "EISDIR") throw new Error("it is a folder");
    if (beginsAsLink(input)) return undefined;
    if (input.includes("://")) throw new Error('a link holds its run after a "#", and this has none; put it in quotes');
    throw code === "ENOENT" ? new Error("there is no such file") : cause;
  }
}

/** A reader for each scenario of an input, so that a damaged link costs only its own. */
export async function readersOf(lab: Lab, input: string, options: ImportOptions): Promise<(() => Input)[]> {
  const bytes = await bytesOf(input);
  if (!bytes) return [() => fromLink(lab, input)];
  const links = linksIn(lab, bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8"));
  return links ? links.map((link) => () => fromLink(lab, link)) : [() => fromFile(lab, bytes, options)];
}

/** A game or a network alone gets the defaults, with a random market of the network's size. */
function fromFile(lab: Lab, bytes: Buffer, options: ImportOptions): Input {
  const { scenario, game, network, agents: firms, notes } = lab.importFile(bytes, options);
  if (scenario) return { scenario, notes: notes.slice(1) };
  const market = firms
    ? { firms, markets: Math.max(1, Math.round(0.35 * firms)), decisions: firms < 5 ? firms : Math.round(1.6 * firms) }
    : {};
  return { scenario: { game: game ?? market, network }, notes: [...notes, "All else is the default."] };
}
