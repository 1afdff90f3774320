// The command `dnehb`. Results go to standard output, and all else to standard error.
import { parseArgs } from "node:util";
import { load } from "dnehb";
import { toCSV } from "../page/text/csv.ts";
import { commands, type Row } from "./commands.ts";
import { readInput } from "./input.ts";
import { serve } from "./serve.ts";

const usage = `usage: dnehb run|league|analyze [OPTION...] FILE-or-LINK...
       dnehb serve [--port N]

  run       runs each scenario to its stop
  league    tunes and ranks the methods on each
  analyze   evaluates the theorem, and measures the true rate
  serve     serves the site on this machine, at port 8080; --port 0 takes any free one

A file holds a scenario, a game, a network or links, one a line; - is standard input. Put a link in quotes.

  --format json|csv   a line of JSON for each input (the default), or one table; --csv and --json say the same
  --seed N            replaces the scenario's seed
  --trials N          the league's fresh seeds
  --workers N         the league's threads
  --ignore-weights    keeps only who hears whom from a network's file
  --part N            which network of a Pajek project to read
  --quiet             reports no progress`;

class Misuse extends Error {}

const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
const options = {
  format: text,
  seed: text,
  trials: text,
  workers: text,
  port: text,
  csv: flag,
  json: flag,
  quiet: flag,
  "ignore-weights": flag,
  part: text,
  help: { ...flag, short: "h" },
};

function parsed() {
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (cause) {
    throw new Misuse((cause as Error).message);
  }
}

function wholeNumber(name: string, typed: string | undefined): number | undefined {
  if (typed !== undefined && !/^\d+$/.test(typed))
    throw new Misuse(`--${name} is "${typed}"; it must be a whole number`);
  return typed === undefined ? undefined : Number(typed);
}

/** Tells of progress about once a second. */
function reporter(input: string): (words: string) => void {
  let last = Number.NEGATIVE_INFINITY;
  return (words) => {
    if (performance.now() - last < 1000) return;
    last = performance.now();
    console.error(`${input}: ${words}`);
  };
}

function tableOf(rows: Row[]): string {
  const head = [...new Set(rows.flatMap(Object.keys))];
  return toCSV([head, ...rows.map((row) => head.map((name) => row[name] ?? null))]);
}

function complain(words: string, code: number): void {
  console.error(`dnehb: ${words}`);
  process.exitCode = code;
}

async function main(): Promise<void> {
  const {
    values,
    positionals: [name = "", ...inputs],
  } = parsed();
  if (values.help || name === "help") return console.log(usage);
  if (name === "serve") return serve(wholeNumber("port", values.port) ?? 8080);
  if (!Object.hasOwn(commands, name)) throw new Misuse(name ? `there is no command "${name}"` : "a command is needed");
  if (inputs.length === 0) throw new Misuse(`${name} needs a file or a link`);
  const format = values.format ?? (values.csv ? "csv" : "json");
  if (format !== "json" && format !== "csv") throw new Misuse(`--format is "${format}"; it must be json or csv`);
  const [seed, trials, workers] = (["seed", "trials", "workers"] as const).map((option) =>
    wholeNumber(option, values[option]),
  );
  const reading = { ignoreWeights: values["ignore-weights"], part: wholeNumber("part", values.part) };

  const [lab, rows] = [await load(), [] as Row[]];
  for (const input of inputs) {
    const label = input.length > 60 && input.includes("#") ? `${input.slice(0, 59)}…` : input;
    const tell = values.quiet ? () => {} : reporter(label);
    try {
      for (const { scenario, notes, view } of await readInput(lab, input, reading)) {
        if (notes.length > 0 && !values.quiet) console.error(`${label}: ${notes.join(" ")}`);
        const job = {
          lab,
          scenario: lab.validate({ ...scenario, seed: seed ?? scenario.seed }),
          trials: trials ?? view?.trials,
          workers,
          tell,
        };
        const { result, table } = await commands[name as keyof typeof commands](job);
        if (format === "json") console.log(JSON.stringify(result));
        else rows.push(...table.map((row) => ({ input, ...row })));
      }
    } catch (cause) {
      complain(`${label}: ${(cause as Error).message}`, 1); // the rest of a batch goes on
    }
  }
  if (rows.length > 0) process.stdout.write(tableOf(rows));
}

// A reader such as `head` may leave early.
process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => process.exit(code === "EPIPE" ? 0 : 1));
await main().catch((cause: Error) =>
  cause instanceof Misuse ? complain(`${cause.message}\n\n${usage}`, 2) : complain(cause.message, 1),
);
