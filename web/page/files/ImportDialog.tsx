import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { LabError } from "../../api/error.ts";
import type { Description, ImportedFile, ImportOptions, Network } from "../../api/index.ts";
import { ApplyButton } from "../controls/ApplyButton.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { withFirms } from "../controls/edits.ts";
import { messageOf } from "../engine/errors.ts";
import { sheetsOf } from "../engine/workbook.ts";
import { replaceScenario } from "../state/draft.ts";
import { replacePart } from "../state/parts.ts";
import { capital, count, ended } from "../text/format.ts";
import { readNumber } from "../text/typed.ts";
import { Button } from "../ui/Button.tsx";
import { Check } from "../ui/Check.tsx";
import { numbered, Select } from "../ui/Select.tsx";
import { useAnswer } from "../ui/useAnswer.ts";
import { incoming } from "./incoming.ts";
import { Preview } from "./Preview.tsx";
import { readFor } from "./reading.ts";

/** Enough to let the core see that a file is over its limit, without reading a huge one. */
const mostBytes = 16 * 2 ** 20 + 1;

/** A file's tables: a workbook's sheets, or the file itself. */
async function tablesOf(file: File): Promise<{ name: string; content: string | Uint8Array }[]> {
  const bytes = new Uint8Array(await file.slice(0, mostBytes).arrayBuffer());
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3 || bytes.length === mostBytes)
    return [{ name: file.name, content: bytes }];
  return (await sheetsOf(bytes)).map(({ name, csv }) => ({ name, content: csv }));
}

const choices = {
  decimal: { "": "Decimal mark: detect", ".": "Decimal point", ",": "Decimal comma" },
  base: { "": "Numbering: detect", 0: "Agents count from 0", 1: "Agents count from 1" },
  layout: { "": "Layout: detect", edges: "An edge list", matrix: "A matrix" },
};

const switches = {
  reverse: "Reverse the arrows",
  undirected: "Edges go both ways",
  ignoreWeights: "Ignore the weights",
};

/** A refusal in the page's words, and the option that it names in brackets at its end as the way out. */
function adviceIn(error: Error, file: File): [words: string, option?: string] {
  const inJSON = /\.json$/i.test(file.name) && error instanceof LabError && error.path !== "file";
  const [words = "", option] = (inJSON ? error.message : capital(messageOf(error))).split(/ \((ignoreWeights|part)\)$/);
  return [ended(words), option];
}

const usualColumns = [
  "from, to",
  "from, to, weight",
  "from, to, time",
  "time, from, to",
  "step, from, to",
  "from, to, weight, time",
  "step, from, to, weight",
  "skip, from, to",
];

const rolesIn = (typed: string) =>
  typed
    .trim()
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((role) => (/^(skip|null|none|-)$/.test(role) ? null : role));

export function ImportDialog({ file, description }: { file: File; description: Description }): VNode {
  const { scenario, names } = description;
  const [chosen, setChosen] = useState({
    decimal: "",
    base: "",
    layout: "",
    columns: "",
    window: "",
    undirected: false,
    ignoreWeights: false,
    part: undefined as string | undefined,
    capacity: "",
    sheet: 0,
    reverse: false,
    resize: false,
  });
  const choose = (change: Partial<typeof chosen>) => setChosen({ ...chosen, ...change });
  const box = (name: "columns" | "window" | "part") =>
    ({
      type: "text",
      value: chosen[name] ?? "",
      onInput: (event: Event) => choose({ [name]: (event.currentTarget as HTMLInputElement).value }),
    }) as const;
  const [refusal, setRefusal] = useState<Error>();
  const tables = useAnswer(() => tablesOf(file), [file]);
  const read = useAnswer(
    async () => {
      const { sheet, resize, base, part = "", columns, window, ...asChosen } = chosen;
      const options = {
        ...asChosen,
        base: base === "" ? undefined : Number(base),
        part: readNumber(part) || undefined,
        columns: columns.trim() ? rolesIn(columns) : undefined,
        window: readNumber(window) || undefined,
      } as ImportOptions;
      setRefusal(undefined);
      return tables.value && readFor(scenario.game, tables.value[sheet]?.content ?? "", options, resize);
    },
    [tables.value, chosen],
    150,
  );

  const close = () => {
    incoming.value = incoming.value.filter((waiting) => waiting !== file);
  };
  function apply(found: ImportedFile): Promise<void> {
    if (found.scenario) return replaceScenario(found.scenario, () => 0);
    return replacePart(found.game ? { game: found.game } : partsOf(found));
  }
  const partsOf = ({ network, names, positions, agents }: ImportedFile) => ({
    network: { ...network, ...(names && { names }), ...(positions && { positions }) } as Network,
    ...(chosen.resize && agents && { game: withFirms(scenario, agents).game }),
  });
  const { file: value, otherSize } = read.value ?? {};
  const error = tables.error ?? read.error ?? read.value?.error ?? refusal;
  const mayBeNetwork = !value?.game && !value?.scenario;
  const [words, offered] = error ? adviceIn(error, file) : [];
  return (
    <Dialog
      title={`Open ${file.name}`}
      wide
      onClose={close}
      error={words && `${words} Your scenario is as it was.`}
      actions={
        <ApplyButton
          disabled={!value || read.stale}
          apply={async () => value && apply(value)}
          onApplied={close}
          onRefused={setRefusal}
        />
      }
    >
      <div class="bench-tools">
        {(tables.value?.length ?? 0) > 1 && (
          <Select
            label="Sheet"
            value={String(chosen.sheet)}
            options={numbered(tables.value?.map(({ name }) => name) ?? [])}
            onChange={(sheet) => choose({ sheet: Number(sheet) })}
          />
        )}
        {(Object.keys(choices) as (keyof typeof choices)[])
          .filter((name) => (name === "decimal" ? !value?.scenario : mayBeNetwork))
          .map((name) => (
            <Select<string>
              key={name}
              label={capital(name)}
              value={chosen[name]}
              options={choices[name]}
              onChange={(option) => choose({ [name]: option })}
            />
          ))}
        {value?.capacity && (
          <Select
            label="Capacity"
            value={value.capacity}
            options={{ firm: "Capacity limits each firm", market: "Capacity limits a market’s total" }}
            onChange={(capacity) => choose({ capacity })}
          />
        )}
        {mayBeNetwork &&
          (Object.keys(switches) as (keyof typeof switches)[]).map((name) => (
            <Check key={name} label={switches[name]} checked={chosen[name]} onChange={(on) => choose({ [name]: on })} />
          ))}
        {mayBeNetwork && (
          <label>
            Columns <input {...box("columns")} list="usual-columns" size={20} placeholder="detect" />
            <datalist id="usual-columns">
              {usualColumns.map((roles) => (
                <option key={roles} value={roles} />
              ))}
            </datalist>
          </label>
        )}
        {mayBeNetwork && (
          <label>
            Time window <input {...box("window")} inputMode="decimal" size={6} placeholder="none" />
          </label>
        )}
        {mayBeNetwork && scenario.game.kind === "cournot-random" && (
          <Check
            label="Draw a market of the file’s size"
            checked={chosen.resize}
            onChange={(resize) => choose({ resize })}
          />
        )}
      </div>
      {(offered === "part" || chosen.part !== undefined) && (
        <p class="offer">
          <label>
            Number of the network to read <input {...box("part")} inputMode="numeric" size={3} />
          </label>
        </p>
      )}
      {offered === "ignoreWeights" && (
        <p class="offer">
          <Button primary label="Read it without its weights" onClick={() => choose({ ignoreWeights: true })} />
        </p>
      )}
      {otherSize && (
        <p class="offer">
          It has {count(otherSize, "agent")}, and the random market {count(names.agents.length, "firm")}.{" "}
          <Button
            primary={!value}
            label={`Resize the market to ${count(otherSize, "firm")}`}
            onClick={() => choose({ resize: true })}
          />
        </p>
      )}
      {value && <p>{value.notes.join(" ")}</p>}
      {value?.oneWay && (
        <p class="offer">
          <Button label="Make every edge go both ways" onClick={() => choose({ undirected: true })} />
        </p>
      )}
      {value && !read.stale && <Preview file={value} applied={value.network && { ...scenario, ...partsOf(value) }} />}
    </Dialog>
  );
}
