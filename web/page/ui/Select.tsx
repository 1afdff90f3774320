import type { VNode } from "preact";
import { useId } from "preact/hooks";

interface Props<Value extends string> {
  value: Value;
  options: Partial<Record<Value, string>>;
  onChange(value: Value): void;
  id?: string;
  /** Only a `SelectField` shows it. */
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

/** A select under a label that shows. */
export function SelectField<Value extends string>({
  label,
  wide,
  ...select
}: Props<Value> & { wide?: boolean }): VNode {
  const id = useId();
  return (
    <div class={wide ? "field wide" : "field"}>
      <label for={id}>{label}</label>
      <Select id={id} {...select} />
    </div>
  );
}

/** Options whose values are the names' places. */
export function numbered(names: string[]): Record<string, string> {
  return Object.fromEntries(names.entries());
}
