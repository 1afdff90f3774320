import { createElement, type VNode } from "preact";

const h = (tag: string, attributes: object, ...children: (VNode | string | undefined)[]) =>
  createElement(tag, attributes, ...children) as VNode;

const token = /\\[a-z]+|"[^"]*"|\d+(?:\.\d+)?|\S/gu;

function leaf(text: string): VNode {
  if (text.startsWith('"')) return h("mi", { mathvariant: "normal", class: "word" }, text.slice(1, -1));
  if (/^\d/.test(text)) return h("mn", {}, text);
  if (text === "~") return h("mspace", { width: "1.2em" });
  return /\p{L}/u.test(text) ? h("mi", {}, text) : h("mo", { stretchy: "false" }, text);
}

function atom(tokens: string[]): VNode {
  const first = tokens.shift() ?? "";
  switch (first) {
    case "{":
      return row(tokens);
    case "\\frac":
      return h("mfrac", {}, atom(tokens), atom(tokens));
    case "\\sqrt":
      return h("msqrt", {}, atom(tokens));
    case "\\bar":
      return h("mrow", { class: "barred" }, atom(tokens));
    default:
      return leaf(first);
  }
}

function row(tokens: string[]): VNode {
  const parts: VNode[] = [];
  while (tokens.length > 0 && tokens[0] !== "}") {
    const script = { _: "msub", "^": "msup" }[tokens[0] ?? ""];
    if (script) tokens.shift();
    parts.push(script ? h(script, {}, parts.pop(), atom(tokens)) : atom(tokens));
  }
  tokens.shift();
  return h("mrow", {}, ...parts);
}

/** Sets one of the page's own formulas as MathML. It knows {}, _, ^, \frac, \sqrt, \bar, "words" and ~ for a gap. */
export function Formula({ of, block }: { of: string; block?: boolean }): VNode {
  return h("math", { display: block ? "block" : "inline" }, row(of.match(token) ?? []));
}
