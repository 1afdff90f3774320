import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Algorithm, Description, MethodDescription } from "../../api/index.ts";
import { TextField } from "../controls/TextField.tsx";
import { draft } from "../state/draft.ts";
import { report } from "../state/notice.ts";
import { rewrite } from "../state/ownRules.ts";
import { textOf, typeRule } from "../state/typing.ts";
import { show } from "../state/view.ts";
import { count, listed } from "../text/format.ts";
import { Button, CrossButton } from "../ui/Button.tsx";
import { Formula } from "../ui/Formula.tsx";
import { Panel } from "../ui/Panel.tsx";
import { KeptRules } from "./KeptRules.tsx";
import { Rivals } from "./Rivals.tsx";
import { Vocabulary } from "./Vocabulary.tsx";

function cost({ sends, gradients, responses, global }: MethodDescription): string {
  const some = (counts: Record<string, number>) =>
    listed(Object.entries(counts).flatMap(([noun, number]) => (number > 0 ? [count(number, noun)] : []))) || "nothing";
  const knowledge = global ? " It reads the Perron vector, which no agent could know." : "";
  return `In an iteration an agent sends ${some({ row: sends.rows, roster: sends.rosters, scalar: sends.scalars })} to each listener, and computes ${some({ gradient: gradients, "best response": responses })}.${knowledge}`;
}

function provenance({ source, ours, proved }: MethodDescription): string {
  const statement = ours
    ? " This is our statement of the idea: we have run it, but not compared it with the source line by line."
    : "";
  return `Source: ${source}.${statement} ${proved ? `Proved for ${proved}.` : "We know no proof."}`;
}

function RuleEditor({ algorithm }: { algorithm: Algorithm }): VNode {
  const { text, error } = textOf(algorithm);
  const lines = text.split(/\r\n?|\n/);
  return (
    <>
      <TextField
        label="Rule"
        rows={Math.min(14, Math.max(3, lines.length))}
        text={text}
        onInput={(typed) => typeRule(algorithm, typed).catch(report)}
        error={error}
        formula={lines[(error?.line ?? 1) - 1]}
      />
      {error && <p class="aside">Meanwhile the last rule that could be read is running:</p>}
    </>
  );
}

/** The method's rule, to read and to edit, and its rivals in the charts. */
export function MethodPanel({ description }: { description: Description }): VNode | null {
  const [asked, setAsked] = useState(false);
  const [algorithm, method] = [draft.value?.algorithm, description.methods[0]];
  if (!algorithm || !method) return null;
  const own = algorithm.name === "rule";
  const editing = own || asked || textOf(algorithm).error !== undefined;
  return (
    <Panel title="Method" tools={<CrossButton label="Close the method" onClick={() => show({ method: false })} />}>
      <div class="method">
        {own ? (
          <TextField
            label="Title"
            text={algorithm.title ?? ""}
            placeholder={method.title}
            onInput={(title) => rewrite("title", (before) => ({ ...before, title }))}
          />
        ) : (
          <p>
            <b>{method.title}.</b> {method.about}
          </p>
        )}
        {editing && <RuleEditor algorithm={algorithm} />}
        <div class="rule" role="note" aria-label="The rule as it is read">
          {method.lines.map((line, i) => (
            <Formula key={i} of={line} />
          ))}
        </div>
        {editing ? <Vocabulary /> : <Button label="Edit this method" onClick={() => setAsked(true)} />}
        <p class="aside">
          {cost(method)} {!own && method.source && provenance(method)}
        </p>
        <Rivals description={description} />
        <KeptRules lead={algorithm} />
      </div>
    </Panel>
  );
}
