import type { VNode } from "preact";
import { Button } from "./Button.tsx";

interface Props<Name extends string> {
  label: string;
  names: Record<Name, string>;
  current: Name | null;
  onChoose(name: Name): void;
}

export function Tabs<Name extends string>({ label, names, current, onChoose }: Props<Name>): VNode {
  return (
    <nav class="tabs" aria-label={label}>
      {(Object.keys(names) as Name[]).map((name) => (
        <Button
          key={name}
          label={names[name]}
          aria-current={name === current ? "page" : undefined}
          onClick={() => onChoose(name)}
        />
      ))}
    </nav>
  );
}
