import type { VNode } from "preact";
import { query } from "../engine/client.ts";
import { useAnswer } from "../ui/useAnswer.ts";

const statements = Object.entries({
  "z, z' = …": "An agent’s guesses of all decisions, and their next value.",
  "v = …": "A name, for the rest of the iteration.",
  "param c = 1 in 0.1..10": "A parameter with a slider. alpha and beta are always there.",
  "assume c <= d": "An order of two parameters, which tuning keeps.",
  "state y = 0*z": "A value that is kept, and its start. It needs a line y' = ….",
}).map(([example, meaning]) => ({ example, meaning }));

export function Vocabulary(): VNode {
  const words = [...statements, ...(useAnswer(() => query("words"), []).value ?? [])];
  return (
    <details>
      <summary>What a rule can say</summary>
      <dl class="vocabulary">
        {words.map(({ example, meaning }) => [<dt key={example}>{example}</dt>, <dd key={meaning}>{meaning}</dd>])}
      </dl>
    </details>
  );
}
