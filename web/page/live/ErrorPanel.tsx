import type { VNode } from "preact";
import type { Description } from "../../api/index.ts";
import { trajectoryAction } from "../export/trajectory.ts";
import { LiveFigure } from "./LiveFigure.tsx";
import { MeasureSelect } from "./MeasureSelect.tsx";

function perronNote({ absent, algorithms }: Description): string {
  if (absent.perron) return "Perron is left out: it needs every graph strongly connected.";
  return algorithms[0]?.name === "perron"
    ? "Perron divides its step by about 1/m, so the others get m times its α."
    : "Perron, given α/m, lies on DNE when the weights are balanced.";
}

export function ErrorPanel({ description }: { description: Description }): VNode {
  return (
    <LiveFigure
      chart="error"
      title="Error"
      tools={<MeasureSelect />}
      moreActions={trajectoryAction(description)}
      caption={`Same game and graphs; only DNE-HB has momentum. ${perronNote(description)}`}
    />
  );
}
