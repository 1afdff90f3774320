import type { ChartOption } from "../../api/index.ts";
import { save } from "../ui/save.ts";
import { dress } from "./dress.ts";
import { initChart } from "./library.ts";

// At a column's width of 3.5 inches, this makes the type 7 points and the PNG 500 dots an inch.
const width = 440;
const height = 290;
const pngScale = 4;

function toSVG(option: ChartOption): string {
  const chart = initChart(null, null, { renderer: "svg", ssr: true, width, height });
  chart.setOption({ ...dress(option, width), backgroundColor: "#fff" });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

export function saveSVG(name: string, option: ChartOption): void {
  save(`${name}.svg`, toSVG(option), "image/svg+xml");
}

export async function savePNG(name: string, option: ChartOption): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(toSVG(option))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(pngScale * width, pngScale * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  save(`${name}.png`, await canvas.convertToBlob(), "image/png");
}
