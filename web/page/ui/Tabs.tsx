import type { VNode } from "preact";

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
        <button
          key={name}
          type="button"
          aria-current={name === current ? "page" : undefined}
          onClick={() => onChoose(name)}
        >
          {names[name]}
        </button>
      ))}
    </nav>
  );
}
