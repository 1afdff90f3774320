import type { FormulaGame, Scenario } from "../../api/index.ts";

export const duopoly: FormulaGame = {
  kind: "formula",
  let: { price: "14 − (x + y)" },
  players: [
    { name: "Ann", vars: ["x"], cost: "x²/2 + 2x − price·x" },
    { name: "Bob", vars: ["y"], cost: "y²/2 + 2y − price·y" },
  ],
};

/** Ready games, each with parameters that suit it. */
export const gallery: { title: string; text: string; scenario: Scenario }[] = [
  {
    title: "The textbook duopoly",
    text: "Two firms choose quantities in one market. Their best responses cross at 3 and 3.",
    scenario: { game: duopoly, algorithm: { alpha: 0.03, beta: 0.4 }, init: { low: 0, high: 6 } },
  },
  {
    title: "Differentiated Bertrand",
    text: "Two firms choose prices, and each loses some customers to the other.",
    scenario: {
      game: {
        kind: "formula",
        let: { demand1: "10 − 2p₁ + p₂", demand2: "12 − 2p₂ + p₁" },
        players: [
          { name: "Budget", vars: ["p₁"], cost: "−(p₁ − 1)·demand1" },
          { name: "Premium", vars: ["p₂"], cost: "−(p₂ − 2)·demand2" },
        ],
      },
      algorithm: { alpha: 0.03, beta: 0.4 },
    },
  },
  { title: "The paper’s market", text: "Twenty firms in seven markets, drawn at random.", scenario: {} },
  {
    title: "A capacity-bound market",
    text: "The small firm would like to sell more than it can, and the costly one less than nothing.",
    scenario: {
      game: {
        kind: "cournot",
        markets: [{ name: "Town", intercept: 20, slope: 1 }],
        firms: [
          { name: "Large", markets: [0], Q: [0.5], q: [2] },
          { name: "Small", markets: [0], Q: [0.5], q: [1] },
          { name: "Costly", markets: [0], Q: [0.5], q: [16] },
        ],
        lower: 0,
        upper: [null, 2, null],
      },
      algorithm: { alpha: 0.05, beta: 0.3 },
    },
  },
  {
    title: "A shared channel",
    text: "Not quadratic: three senders value their rate by its logarithm, and all pay for congestion.",
    scenario: {
      game: {
        kind: "formula",
        let: { congestion: "exp((x + y + z)/4)" },
        players: [
          { name: "Video", vars: ["x"], cost: "congestion + x²/4 − 6·ln(1 + x)" },
          { name: "Voice", vars: ["y"], cost: "congestion + y²/4 − 4·ln(1 + y)" },
          { name: "Mail", vars: ["z"], cost: "congestion + z²/4 − 2·ln(1 + z)" },
        ],
      },
      algorithm: { alpha: 0.1, beta: 0.3 },
    },
  },
  {
    title: "A rotational game",
    text: "One player chases and the other flees, so the actions spiral. Here momentum hurts.",
    scenario: {
      game: {
        kind: "formula",
        players: [
          { name: "Chaser", vars: ["x"], cost: "(x − 1)²/2 − 3(x − 1)(y − 1)" },
          { name: "Runner", vars: ["y"], cost: "(y − 1)²/2 + 3(x − 1)(y − 1)" },
        ],
      },
      algorithm: { alpha: 0.05, beta: 0.5 },
    },
  },
];
