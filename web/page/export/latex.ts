// A table that pdflatex sets in a plain article, with no package. It is all ASCII, and no text in it is a command.
import type { Sheet } from "../text/csv.ts";

/** Reads "α alpha β beta" as the commands for those characters. */
function commands(list: string): Record<string, string> {
  return Object.fromEntries([...list.matchAll(/(\S+) (\S+)/g)].map(([, sign, name]) => [sign, `\\${name}`]));
}

const textSigns: Record<string, string> = {
  ...commands(`\\ textbackslash{} ~ textasciitilde{} ^ textasciicircum{} < textless{} > textgreater{} | textbar{}
    & & % % $ $ # # _ _ { { } } " texttt{"} \` \`{} … dots{} § S{} ¶ P{} £ pounds{} € texteuro{} ¥ textyen{} ¢ textcent{}
    © copyright{} ® textregistered{} ¡ textexclamdown{} ¿ textquestiondown{}
    ß ss{} æ ae{} Æ AE{} œ oe{} Œ OE{} ø o{} Ø O{} ł l{} Ł L{} ı i{} ȷ j{}
    đ leavevmode\\rlap{\\kern.2em\\raise.7ex\\hbox{-}}d Đ leavevmode\\rlap{\\raise.3ex\\hbox{-}}D`),
  // After the end of a row, these two would be read as its options.
  "[": "{[}",
  "*": "$^{*}$",
  "–": "--",
  "—": "---",
  "‐": "-",
  "‘": "{}`",
  "’": "'",
  "“": "{}``",
  "”": "''",
};

const mathSigns: Record<string, string> = {
  ...commands(`α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa
    λ lambda μ mu ν nu ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega
    Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega
    × times ÷ div ± pm ∓ mp · cdot ⋅ cdot ∗ ast • bullet † dagger ‡ ddagger ≤ le ≥ ge ≠ ne ≈ approx ≡ equiv ∼ sim
    ≪ ll ≫ gg ∝ propto ∈ in ∉ notin ⊂ subset ⊆ subseteq ∪ cup ∩ cap ∅ emptyset ∀ forall ∃ exists ¬ neg ∞ infty
    ∑ sum ∏ prod ∫ int √ surd ∂ partial ∇ nabla ℓ ell ‖ Vert ⟨ langle ⟩ rangle
    → to ← gets ↔ leftrightarrow ⇒ Rightarrow ↑ uparrow ↓ downarrow`),
  "−": "-",
  "⁄": "/",
  "′": "'",
  "°": "{}^{\\circ}",
  // TeX has no Greek letters that look like Latin ones.
  ...Object.fromEntries([..."οΑΒΕΖΗΙΚΜΝΟΡΤΧ"].map((letter, i) => [letter, `\\mathrm{${"oABEZHIKMNOPTX"[i]}}`])),
};

const textAccents = commands(
  "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0323 d \u0326 c \u0327 c",
);
const mathAccents = commands(
  "\u0300 grave \u0301 acute \u0302 hat \u0303 tilde \u0304 bar \u0306 breve \u0307 dot \u0308 ddot \u030c check \u20d7 vec",
);

/** An accent of text stands only on a plain letter, so ᾱ and the second of ễ are set as mathematics. */
function accented(letter: string, mark: string): string {
  if (mathAccents[mark] && !/^[a-z]$/i.test(letter)) return `$${mathAccents[mark]}{\\mbox{${letter}}}$`;
  return textAccents[mark] ? `${textAccents[mark]}{${letter}}` : letter;
}

/** One character, with the marks on it. What the standard fonts lack is shown by its code, or left without its mark. */
function character(typed: string): string {
  if (textSigns[typed]) return textSigns[typed];
  if (mathSigns[typed]) return `$${mathSigns[typed]}$`;
  if (/^[ -~]$/.test(typed)) return typed;
  const [base = "", ...marks] = typed.normalize("NFD");
  if (/^\p{M}+$/u.test(marks.join("")) && /[\p{sc=Latin}\p{sc=Greek}]/u.test(base))
    return marks.reduce(accented, character(base));
  const plainer = typed.normalize("NFKC");
  if (plainer !== typed) return text(plainer);
  const code = typed.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return [...typed].length > 1 ? [...typed].map(character).join("") : `{[}U+${code}]`;
}

function script(sign: "^" | "_", typed: string): string {
  const inMath = (one: string) => mathSigns[one] ?? (/[ -~]/.test(one) ? one : `\\mbox{${character(one)}}`);
  const parts = [...typed.normalize("NFKC")].map(inMath);
  // A space ends a command before a letter.
  return `$${sign}{${parts.join(" ").replace(/ (?![a-z])/gi, "")}}$`;
}

const pieces = /(?<raised>[¹²³⁰-ⁿʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻ]+)|(?<lowered>[₀-ₜᵢ-ᵪⱼ]+)|(?<ligature>--+|''+)|\P{M}\p{M}{0,3}|\p{M}/gu;

function text(typed: string): string {
  const visible = typed.replace(/[\s\p{Cc}]+/gu, " ").replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  return visible.normalize("NFC").replace(pieces, (piece, raised, lowered, ligature) => {
    if (raised || lowered) return script(raised ? "^" : "_", piece);
    return ligature ? [...piece].join("{}") : character(piece);
  });
}

function tabular([head = [], ...rows]: string[][]): string {
  const line = (row: string[]) => `${row.join(" & ")} \\\\`;
  const columns = `l${"r".repeat(head.length - 1)}`;
  const lines = [`\\begin{tabular}{${columns}}`, "\\hline", line(head), "\\hline", ...rows.map(line), "\\hline"];
  return `${lines.join("\n")}\n\\end{tabular}\n`;
}

/** In characters, from an article's left margin to the edge of its paper. */
const paperWidth = 88;
const columnGap = 2;

const printedLength = (cell = "") => cell.replace(/\\[a-z]+/gi, "x").replace(/[\\${}^_]/g, "").length;

/** A table that would run off the paper goes in parts, each with the first column. */
export function toLaTeX(sheet: Sheet): string {
  const rows = sheet.map((row) => row.map((cell) => text(String(cell ?? "–"))));
  const widthOf = (column: number) => columnGap + Math.max(...rows.map((row) => printedLength(row[column])));
  const starts = [1];
  for (let column = 2, used = widthOf(0) + widthOf(1); column < (rows[0]?.length ?? 0); column++) {
    used += widthOf(column);
    if (used <= paperWidth) continue;
    starts.push(column);
    used = widthOf(0) + widthOf(column);
  }
  const part = (from: number, i: number) => rows.map((row) => [row[0] ?? "", ...row.slice(from, starts[i + 1])]);
  return starts.map(part).map(tabular).join("\n\\medskip\n");
}
