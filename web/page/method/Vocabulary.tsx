import type { VNode } from "preact";

const words = {
  "z, z' = …": "An agent’s guesses of all decisions, and their next value.",
  "v = …": "A name, for the rest of the iteration.",
  "param c = 1 in 0.1..10": "A parameter with a slider. alpha and beta are always there.",
  "assume c <= d": "An order of two parameters, which tuning keeps.",
  "state y = 0*z": "A value that is kept, and its start. It needs a line y' = ….",
  "last(z)": "A state an iteration ago.",
  "mix(a)": "The weighted mean of its own a and those that it hears.",
  "heard(a), push(a)": "The sum of those that it hears; mixing by the senders’ shares.",
  "relay(a)": "Each agent’s block, as freshly as anyone heard it.",
  "grad(a)": "Its gradient at a, on its own block.",
  "clip(a), prox(a, t)": "Its own block held to the bounds; a damped best response.",
  "own(a), others(a)": "Only its own block; all but that.",
  "norm(a), dot(a, b)": "Scalars.",
  "k, m, degree": "The iteration; the number of agents; how many it hears.",
  "me, mine(u), perron": "A 1 at this agent; a roster’s own entry; its Perron share.",
  "abs, sign, min, max": "With exp, log, sqrt, tanh and the like, entry by entry.",
};

export function Vocabulary(): VNode {
  return (
    <details>
      <summary>What a rule can say</summary>
      <dl class="vocabulary">
        {Object.entries(words).map(([text, meaning]) => [<dt key={text}>{text}</dt>, <dd key={meaning}>{meaning}</dd>])}
      </dl>
    </details>
  );
}
