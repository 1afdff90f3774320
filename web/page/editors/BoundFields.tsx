import type { VNode } from "preact";
import type { Bounds } from "../../api/index.ts";
import { readBound, write } from "../controls/typed.ts";
import { TextField } from "./TextField.tsx";

export interface BoundTexts {
  lower: string;
  upper: string;
}

export const boundTexts = ({ lower, upper }: Bounds): BoundTexts => ({ lower: write(lower), upper: write(upper) });

export const boundsOf = ({ lower, upper }: BoundTexts) =>
  ({ lower: readBound(lower), upper: readBound(upper) }) as Bounds;

export function BoundFields({
  texts,
  onChange,
}: {
  texts: BoundTexts;
  onChange(change: Partial<BoundTexts>): void;
}): VNode {
  const placeholder = "none; or one number; or one each, as in 0, none, 2";
  return (
    <div class="editor-row halves">
      <TextField
        label="Lower bounds"
        text={texts.lower}
        placeholder={placeholder}
        onInput={(lower) => onChange({ lower })}
      />
      <TextField
        label="Upper bounds"
        text={texts.upper}
        placeholder={placeholder}
        onInput={(upper) => onChange({ upper })}
      />
    </div>
  );
}
