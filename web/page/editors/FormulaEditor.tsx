import type { VNode } from "preact";
import { LabError } from "../../api/error.ts";
import type { FormulaGame } from "../../api/index.ts";
import { TextField } from "../controls/TextField.tsx";
import { query } from "../engine/client.ts";
import { replacePart } from "../state/parts.ts";
import { readNumber } from "../text/typed.ts";
import { Button } from "../ui/Button.tsx";
import { useAnswer } from "../ui/useAnswer.ts";
import { BoundFields, type BoundTexts, boundsOf, boundTexts } from "./BoundFields.tsx";
import { Editor, type EditorProps, useKeptTexts } from "./Editor.tsx";
import { duopoly } from "./gallery.ts";
import { nextPlayer, PlayerFields, type PlayerTexts } from "./PlayerFields.tsx";

interface Texts extends BoundTexts {
  terms: string;
  players: PlayerTexts[];
}

function textsOf(game: FormulaGame): Texts {
  return {
    ...boundTexts(game),
    terms: Object.entries(game.let ?? {})
      .map(([name, term]) => `${name} = ${Array.isArray(term) ? `[${term.join(", ")}]` : term}`)
      .join("\n"),
    players: game.players.map(({ name = "", count = "", vars, cost = "", payoff }) => ({
      name,
      count: String(count),
      vars: vars.join(", "),
      aim: payoff ? "payoff" : "cost",
      formula: payoff ?? cost,
    })),
  };
}

type Term = number | string | number[];

/** A list has two entries or more, and commas with a space or brackets around: a lone 0,5 is for the core to refuse. */
function termOf(text: string): Term {
  const entries = text
    .replace(/^\s*[[({](.*)[\])}]\s*$/, "$1")
    .split(/[,;]/)
    .map(readNumber);
  if (!entries.every((entry) => typeof entry === "number") || /^\s*[+−-]?\d+(,\d+)+\s*$/.test(text)) return text;
  return entries.length > 1 ? entries : (entries[0] ?? text);
}

function termsOf(text: string): Map<string, Term> {
  const terms = new Map<string, Term>();
  for (const [i, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    const [, name, term] = line.match(/^\s*([^=]*?)\s*=\s*(.*)$/) ?? [];
    if (!name || term === undefined) throw new LabError("game.let", `line ${i + 1} is not of the form name = formula`);
    if (terms.has(name)) throw new LabError("game.let", `line ${i + 1} defines ${name} a second time`);
    terms.set(name, termOf(term));
  }
  return terms;
}

function gameOf(texts: Texts): FormulaGame {
  const players = texts.players.map(({ name, count, vars, aim, formula }) => ({
    name,
    count: count.trim() === "" ? undefined : readNumber(count),
    vars: vars.split(/[\s,;]+/).filter(Boolean),
    [aim]: formula || " ",
  }));
  return { kind: "formula", let: Object.fromEntries(termsOf(texts.terms)), players, shared: boundsOf(texts).shared };
}

async function read(texts: Texts): Promise<FormulaGame> {
  const game = { ...gameOf(texts), ...boundsOf(texts) };
  await query("validate", { game });
  return game;
}

/** The line of the shared terms that an error is about. */
function faultyTerm(text: string, error: LabError | undefined): { name: string; formula?: string } {
  const name = error?.path.slice("game.let.".length) ?? "";
  return {
    name,
    formula: text
      .split("\n")
      .find((line) => line.split("=")[0]?.trim() === name)
      ?.replace(/^[^=]*=\s*/, ""),
  };
}

export function FormulaEditor({ description }: EditorProps): VNode {
  const { game } = description.scenario;
  const [texts, setTexts] = useKeptTexts("formula", game, () => textsOf(game.kind === "formula" ? game : duopoly));
  const change = (part: Partial<Texts>) => setTexts({ ...texts, ...part });
  const { players } = texts;
  const reading = useAnswer(async () => query("typeset", gameOf(texts)), [texts], 60).value;
  return (
    <Editor
      texts={texts}
      read={() => read(texts)}
      apply={(typed) => replacePart({ game: typed })}
      shows={/^game\.(let|players\[|shared\[)/}
    >
      {(error) => {
        const at = (path: string) => (error?.path.startsWith(path) ? error : undefined);
        const term = faultyTerm(texts.terms, at("game.let"));
        return (
          <>
            <p class="aside">
              Type it as the book prints it, or paste its LaTeX. There are + − * / ^, exp, log, sqrt, sin, cos, tanh,
              max, min and |x|. For several players of a kind, say how many, and write q_i for one’s variable, sum(q_j)
              for all of theirs, and others(q_j) for all but its own.
            </p>
            {players.map((player, i) => (
              <PlayerFields
                key={i}
                place={i}
                player={player}
                reading={reading?.costs[i]}
                error={at(`game.players[${i}]`)}
                onChange={(changed) =>
                  change({ players: changed ? players.with(i, changed) : players.toSpliced(i, 1) })
                }
              />
            ))}
            <Button label="Add a player" onClick={() => change({ players: [...players, nextPlayer(players)] })} />
            <TextField
              label={`Constants and shared terms, one a line${term.name ? ` (see ${term.name})` : ""}`}
              rows={Math.min(8, Math.max(3, texts.terms.split("\n").length))}
              placeholder={"a = 2\nc = [10, 12, 14]"}
              text={texts.terms}
              onInput={(terms) => change({ terms })}
              error={at("game.let")}
              formula={term.formula}
              readings={Object.values(reading?.terms ?? {})}
            />
            <BoundFields
              texts={texts}
              onChange={change}
              example="x + y <= 4"
              error={at("game.shared[")}
              readings={reading?.shared}
            />
          </>
        );
      }}
    </Editor>
  );
}
