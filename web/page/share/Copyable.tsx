import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/Button.tsx";
import { copy } from "../ui/save.ts";

interface Props {
  label: string;
  text: string;
}

export function CopyButton({ label, text }: Props): VNode {
  const [copied, setCopied] = useState<boolean>();
  return (
    <Button
      label={copied === undefined ? label : copied ? "Copied" : "The browser would not copy it"}
      onClick={() => copy(text).then(setCopied)}
    />
  );
}

/** Text to copy by hand, where the browser will not. */
export function CopyBox({ label, text }: Props): VNode {
  return (
    <textarea readOnly rows={6} aria-label={label} value={text} onFocus={(event) => event.currentTarget.select()} />
  );
}
