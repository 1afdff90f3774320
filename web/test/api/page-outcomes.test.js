import assert from "node:assert/strict";
import { test } from "node:test";
import { lab, pageWith, textOf } from "./page.js";

const open = await pageWith(
  "live/StatusLine.tsx",
  "digraph/connectivity.ts",
  "theory/Verdict.tsx",
  "theory/Checklist.tsx",
);

const formulas = (players, rest) => ({ game: { kind: "formula", players, ...rest } });
const briefly = { stop: { maxIterations: 9 } };

async function ending(t, scenario) {
  const page = await open(t, scenario, { iteration: 1e6 });
  const [headline, detail] = page.StatusLine().props.children.map(textOf);
  const { connectivity, names } = page.description.value;
  return { headline, detail, network: page.describeConnectivity(connectivity, names.agents) };
}

for (const [what, scenario, wanted] of [
  [
    "too much momentum",
    { network: { kind: "cycle" } },
    { headline: /^Diverged after 230 iterations/, detail: /try a smaller momentum/ },
  ],
  ["too long a step", { algorithm: { alpha: 1 } }, { headline: /^Diverged/, detail: /try a smaller step size/ }],
  [
    "too loose a tolerance",
    { algorithm: { alpha: 1e-7 }, stop: { tolerance: 0.01 } },
    { headline: /^Stopped early/, detail: /Try a smaller tolerance/ },
  ],
  [
    "an isolated agent",
    { events: [{ kind: "isolate", agent: 1, at: 0 }], ...briefly },
    { headline: /^Stopped/, detail: /cannot all agree/ },
  ],
  [
    "too short a step",
    { algorithm: { alpha: 1e-7 } },
    { headline: /^False consensus after 98 iterations/, detail: /Try a larger step size/ },
  ],
  [
    "a network that is connected only jointly",
    { network: { kind: "intermittent" }, ...briefly },
    { headline: /^Stopped at the limit of 9/, network: /^Connected only jointly: any 3 graphs/ },
  ],
  [
    "a floor, with no advice to run longer",
    {
      game: { firms: 4, markets: 2, decisions: 5 },
      channel: { quantum: 0.01 },
      stop: { rule: "distance", maxIterations: 2000 },
    },
    { headline: /^Settles about [\d.]+% from the equilibrium$/, detail: /^(?!.*limit)/ },
  ],
  [
    "a domain error, and a missing equilibrium",
    formulas([
      { name: "Ann", vars: ["x"], cost: "log(x)" },
      { vars: ["y"], cost: "y^2" },
    ]),
    { detail: /In the cost of Ann, the term log\(x\) takes the logarithm of -.*No equilibrium was found/ },
  ],
  [
    "a note on the game, beside the advice and the caveat on bounds",
    formulas(
      ["x", "y"].map((own) => ({ vars: [own], cost: `-${own}^2` })),
      { lower: 0 },
    ),
    { detail: /ry a smaller.*needs a minus sign.*does not cover them/ },
  ],
]) {
  test(`the live view explains ${what}`, async (t) => {
    const said = await ending(t, scenario);
    for (const [part, words] of Object.entries(wanted)) assert.match(said[part], words);
  });
}

const converging = "Not certified, but converging";
const steep = formulas([
  { vars: ["x"], cost: "x^4 + x^2" },
  { vars: ["y"], cost: "y^2" },
]);

for (const [scenario, verdict, words] of [
  [{ network: { kind: "cycle" } }, "Diverging", /grows tenfold/],
  [{ network: { kind: "complete" }, algorithm: { alpha: 0.001, beta: 0 } }, "Certified", /shrinks to zero/],
  [{ game: { slope: [1, 2] } }, converging, /flatter prices/],
  [{ network: { kind: "intermittent" } }, converging, /outside the theorem: the graphs are connected only jointly/],
  [{ game: { lower: 0 } }, `${converging} nearby`, /outside the theorem: the game has bounds/],
  [{ algorithm: { name: "perron", alpha: 5e-4 } }, converging, /outside the theorem: the method is Perron/],
  [{ ...steep, init: { low: 50, high: 60 } }, "This run diverges", /starts too far away/],
]) {
  test(`the theory says: ${words.source}`, async (t) => {
    const page = await open(t, scenario);
    const { scenario: shown, names } = page.description.value;
    const analysis = lab.analyze(shown);
    const [headline, detail] = page.Verdict({ analysis }).props.children.map(textOf);
    assert.equal(headline, verdict);
    assert.match(detail + textOf(page.Checklist({ analysis, names })), words);
  });
}
