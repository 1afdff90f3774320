import { type Benchmark, milliseconds, ratio } from "./measure.ts";

const nodes = 1000;
const each = (write: (i: number) => string) => Array.from({ length: nodes }, (_, i) => write(i)).join("");

/** A format's opening for so many edges, its edge number e, and its end. */
type Writer = [open: (edges: number) => string, edge: (from: number, to: number, e: number) => string, end: string];

const formats: Record<string, Writer> = {
  "edge list": [() => "source,target,note\n", (i, j) => `${i},${j},a remark\n`, ""],
  "contact list": [() => "t i j\n", (i, j, e) => `${1.7e9 + 20 * (e % 10_000)} ${i % 75} ${j % 75}\n`, ""],
  "Matrix Market": [
    (edges) => `%%MatrixMarket matrix coordinate real general\n${nodes} ${nodes} ${edges}\n`,
    (i, j) => `${i + 1} ${j + 1} 1.5e+00\n`,
    "",
  ],
  Pajek: [() => `*Vertices ${nodes}\n*Arcs\n`, (i, j) => `${i + 1} ${j + 1} 1.0 c Red\n`, ""],
  "node-link JSON": [
    () => `{"nodes":[${each((i) => `${i ? "," : ""}{"id":${i}}`)}],"links":[`,
    (i, j, e) => `${e ? "," : ""}{"source":${i},"target":${j}}`,
    "]}",
  ],
  GraphML: [
    () => `<graphml><graph edgedefault="directed">${each((i) => `<node id="${i}"/>`)}`,
    (i, j) => `<edge source="${i}" target="${j}"/>\n`,
    "</graph></graphml>",
  ],
  GEXF: [
    () => `<gexf><graph><nodes>${each((i) => `<node id="${i}"/>`)}</nodes><edges>`,
    (i, j) => `<edge source="${i}" target="${j}"/>\n`,
    "</edges></graph></gexf>",
  ],
  GML: [() => `graph [\n${each((i) => `node [ id ${i} ]\n`)}`, (i, j) => `edge [ source ${i} target ${j} ]\n`, "]"],
  DOT: [() => "digraph {\n", (i, j) => `  "${i}" -> "${j}";\n`, "}"],
};

function fileOf([open, edge, end]: Writer, bytes: number): string {
  const lines: string[] = [];
  for (let size = open(0).length, e = 0; size < bytes; e++) {
    lines.push(edge(e % nodes, (e + 1 + Math.floor(e / nodes)) % nodes, e));
    size += lines[e]?.length ?? 0;
  }
  return open(lines.length) + lines.join("") + end;
}

export const reading: Benchmark = async function* ({ lab }) {
  for (const [name, writer] of Object.entries(formats)) {
    // Ten small files, not one, so that both sides pay for collecting their garbage.
    const timed = (text: string, times: number) => () =>
      milliseconds(() => Array.from({ length: times }, () => lab.importFile(text).agents));
    const [large, small] = [timed(fileOf(writer, 1e7), 1), timed(fileOf(writer, 1e6), 10)];
    yield ratio(`a file of 10 MB / ten of 1 MB, ${name}`, "ms", large, small, 1.5, 3);
  }
};
