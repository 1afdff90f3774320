import type { VNode } from "preact";

interface Props<Value extends string> {
  value: Value;
  options: Partial<Record<Value, string>>;
  onChange(value: Value): void;
  id?: string;
  /** For a select that has no visible label. */
  label?: string;
  describedBy?: string;
}

export function Select<Value extends string>({
  value,
  options,
  onChange,
  id,
  label,
  describedBy,
}: Props<Value>): VNode {
  return (
    <select
      id={id}
      aria-label={label}
      aria-invalid={describedBy !== undefined}
      aria-describedby={describedBy}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    >
      {Object.entries<string | undefined>(options).map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** Options whose values are the names' places. */
export function numbered(names: string[]): Record<string, string> {
  return Object.fromEntries(names.entries());
}
