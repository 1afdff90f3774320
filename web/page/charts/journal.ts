import type { Drawing, Shape } from "./print.ts";

const short = (value: number) => Number(value.toFixed(2));

function svgShape(shape: Shape): string {
  if ("text" in shape) {
    const [x, y] = shape.at.map(short);
    const text = shape.text.replace(/\p{Cc}/gu, " ").replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return `<text x="${x}" y="${y}" font-size="${shape.size}"${shape.upright ? ` transform="rotate(-90 ${x} ${y})"` : ""}>${text}</text>`;
  }
  const grey = (level: number) =>
    `#${Math.round(255 * level)
      .toString(16)
      .padStart(2, "0")
      .repeat(3)}`;
  const points = shape.path.map((spot) => spot.map(short).join()).join(" ");
  const fill = shape.fill === undefined ? "none" : grey(shape.fill);
  return `<polyline points="${points}" fill="${fill}" stroke="${grey(shape.grey ?? 0)}" stroke-width="${shape.width}" stroke-dasharray="${shape.dash?.join() || "none"}"/>`;
}

export function toSVG({ width, height, shapes }: Drawing): string {
  const head = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif">`;
  return `${[head, '<rect width="100%" height="100%" fill="#fff"/>', ...shapes.map(svgShape), "</svg>"].join("\n")}\n`;
}

/** The Symbol font has Α to ω at these letters. */
const greekKeys = "ABGDEZHQIKLMNXOPRSSTUFCYWIUaehiuabgdezhqiklmnxoprVstufcyw";
const symbols: Record<string, number> = { "−": 0x2d, "≤": 0xa3, "≥": 0xb3 };
const punctuation: Record<string, number> = { "’": 0x92, "–": 0x96, "…": 0x85 };

/** Beyond Latin-1, ć becomes c and q₁ becomes q1. */
const plainer = (text: string) =>
  text.normalize("NFC").replace(/[^ -ÿ…]/gu, (letter) => letter.normalize("NFKD").replace(/\p{M}/gu, ""));

/** Text goes in as hexadecimal, so it can never be an operator. What neither standard font has becomes a question mark. */
function pdfText(text: string, size: number): string {
  const codes = [...plainer(text)].map((letter): [font: string, code: number] => {
    const code = letter.codePointAt(0) ?? 0;
    const symbol = symbols[letter] ?? greekKeys[code - 0x391]?.charCodeAt(0);
    return symbol ? ["S", symbol] : ["H", punctuation[letter] ?? (code >= 32 && code < 256 ? code : 0x3f)];
  });
  return codes
    .map(
      ([font, code], i) =>
        `${font === codes[i - 1]?.[0] ? "" : `/${font} ${size} Tf `}<${code.toString(16).padStart(2, "0")}> Tj`,
    )
    .join(" ");
}

function pdfShape(shape: Shape, height: number): string {
  if ("text" in shape) {
    const turn = shape.upright ? "0 1 -1 0" : "1 0 0 1";
    return `0 g BT ${turn} ${short(shape.at[0])} ${short(height - shape.at[1])} Tm ${pdfText(shape.text, shape.size)} ET`;
  }
  if (shape.path.length < 2) return "";
  const path = shape.path.map(([x, y], i) => `${short(x)} ${short(height - y)} ${i === 0 ? "m" : "l"}`).join(" ");
  return `${shape.grey ?? 0} G ${shape.fill ?? 0} g ${shape.width} w [${shape.dash?.join(" ") ?? ""}] 0 d ${path} ${shape.fill === undefined ? "S" : "b"}`;
}

/** One page of lines and text in the standard fonts. A PDF library would be half the size of the whole page. */
export function toPDF({ width, height, shapes }: Drawing): string {
  const content = shapes.map((shape) => pdfShape(shape, height)).join("\n");
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${width} ${height}] /Contents 4 0 R /Resources << /Font << /H 5 0 R /S 6 0 R >> >> >>`,
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    "<< /Type /Font /Subtype /Type1 /BaseFont /Symbol >>",
  ];
  let [file, table] = ["%PDF-1.4\n", "0000000000 65535 f \n"];
  for (const [i, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
  }
  const size = objects.length + 1;
  return `${file}xref\n0 ${size}\n${table}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
}
