import type { Analysis } from "../../api/index.ts";

export interface Entry {
  field: keyof Analysis;
  symbol: string;
  meaning: string;
  formula: string;
  /** What it is a constant of. */
  of: "game" | "network" | "both";
}

const tex = String.raw;

/** Every constant, with one plain sentence and its formula. */
export const glossary: Entry[] = [
  {
    field: "mu",
    of: "game",
    symbol: "μ",
    meaning: "How strongly the gradients pull towards the equilibrium, in the weakest direction.",
    formula: tex`μ = λ_"min" ( \frac{A + A^"T"}{2} )`,
  },
  {
    field: "L1",
    of: "game",
    symbol: "L_1",
    meaning: "How fast an agent’s gradient can change with its own decisions.",
    formula: tex`L_1 = "max"_i {‖ A_{i i} ‖}_2`,
  },
  {
    field: "L2",
    of: "game",
    symbol: "L_2",
    meaning: "How fast it can change with the others’ decisions.",
    formula: tex`L_2 = "max"_i {‖ A_{i , − i} ‖}_2`,
  },
  { field: "L", of: "game", symbol: "L", meaning: "The two together.", formula: tex`L = \sqrt{{L_1}^2 + {L_2}^2}` },
  {
    field: "w",
    of: "network",
    symbol: "w",
    meaning: "The least weight that anyone gives to anyone it hears.",
    formula: tex`w = "min" "positive" {[ W_k ]}_{i j}`,
  },
  {
    field: "diameter",
    of: "network",
    symbol: "D",
    meaning: "The most arrows that a message must follow to reach someone.",
    formula: tex`D = "max"_{s , t} d ( s , t )`,
  },
  {
    field: "edgeUtility",
    of: "network",
    symbol: "K",
    meaning: "The most pairs of agents with a shortest path along one arrow.",
    formula: tex`K = "max"_{u → v} # ( s , t ) : d ( s , u ) + 1 + d ( v , t ) = d ( s , t )`,
  },
  {
    field: "pi",
    of: "network",
    symbol: "π_k",
    meaning:
      "Each agent’s influence on what all will agree on, set by the graphs still to come. This is its range at k = 0.",
    formula: tex`{π_{k + 1}}^"T" W_k = {π_k}^"T"`,
  },
  {
    field: "sigma",
    of: "network",
    symbol: "σ",
    meaning: "The least influence that any agent ever has.",
    formula: tex`σ = "min"_{k , i} {[ π_k ]}_i`,
  },
  {
    field: "phi",
    of: "network",
    symbol: "φ",
    meaning: "What it costs to go from the influence-weighted norm to the plain one.",
    formula: tex`φ = \frac{1}{\sqrt{σ}}`,
  },
  {
    field: "c",
    of: "network",
    symbol: "c",
    meaning: "The paper’s bound on the share of disagreement that outlasts one round of mixing.",
    formula: tex`c = "max"_k \sqrt{1 − "min" ( π_{k + 1} ) w^2 / ( "max" {( π_k )}^2 D_k K_k )}`,
  },
  {
    field: "cSharp",
    of: "network",
    symbol: 'c_"sharp"',
    meaning: "The least such bound that is valid.",
    formula: tex`"max"_k {‖ "diag" ( \sqrt{π_{k + 1}} ) ( W_k − 1 {π_k}^"T" ) "diag" ( 1 / \sqrt{π_k} ) ‖}_2`,
  },
  {
    field: "rhoPublished",
    of: "both",
    symbol: 'ρ_"published"',
    meaning: "The spectral radius of M as the paper prints it. A term is missing there, so this proves nothing.",
    formula: tex`M_{3 1} = φ ( 1 + \bar{α} L ) c`,
  },
  {
    field: "rhoCorrected",
    of: "both",
    symbol: 'ρ_"corrected"',
    meaning: "The same with the missing term.",
    formula: tex`M_{3 1} = φ ( 1 + \bar{α} L ) c + φ`,
  },
  {
    field: "rhoSharp",
    of: "both",
    symbol: 'ρ_"sharp"',
    meaning: "The corrected one with the sharp c. Below 1, it certifies the run.",
    formula: tex`V_{k + 1} ≤ M V_k , ~ ρ ( M ) < 1`,
  },
  {
    field: "rate",
    of: "game",
    symbol: '"rate"',
    meaning: "The factor by which the error really changes in an iteration, as measured.",
    formula: tex`"lim"_{k → ∞} {‖ z^k − x^* ‖}^{1 / k}`,
  },
];

export const matrixFormulas = [
  [tex`( 1 + \bar{α} L ) c`, tex`\bar{α} L`, tex`\bar{β}`],
  [tex`\sqrt{2} \bar{α} L c`, tex`1 − η \bar{α}`, tex`\bar{β}`],
  [tex`φ ( 1 + \bar{α} L ) c + φ`, tex`φ \bar{α} L`, tex`\bar{β}`],
];

export const etaFormula = tex`\bar{α} = "max" α_i , ~ \bar{β} = "max" β_i , ~ η = \frac{σ μ "min" α_i}{\bar{α}} − \sqrt{2} L_2`;
