import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";
import type { FullScenario } from "../../api/index.ts";
import { draft, editWithOthers, problem } from "../state/draft.ts";
import { description } from "../state/run.ts";
import { capital } from "../text/format.ts";
import { inWords } from "../text/places.ts";
import { readNumber, write } from "../text/typed.ts";
import { Select } from "../ui/Select.tsx";
import { isWithin, valueAt, withValue } from "./paths.ts";
import { TextInput } from "./TextInput.tsx";

/** The fields on screen. A problem with any other is shown above them all. */
export const shownPaths = signal<string[]>([]);

interface FieldProps {
  path: string;
  label: string;
  wide?: boolean;
}

/** How a value goes into the scenario, when more than its own field must change. */
type Setter<Value> = (scenario: FullScenario, value: Value) => FullScenario;

interface Ids {
  id: string;
  describedBy: string | undefined;
}

/** A labelled control for one field of the draft, with that field's error. */
export function Field({ path, label, wide, children }: FieldProps & { children(ids: Ids): ComponentChildren }): VNode {
  const id = useId();
  const error = problem.value && isWithin(problem.value.path, path) ? problem.value : null;
  useLayoutEffect(() => {
    shownPaths.value = [...shownPaths.peek(), path];
    return () => {
      shownPaths.value = shownPaths.peek().filter((shown) => shown !== path);
    };
  }, [path]);
  const entry = error?.path.slice(path.length).match(/^\[(\d+)\]/)?.[1];
  return (
    <>
      <div class={wide ? "field wide" : "field"}>
        <label for={id}>{label}</label>
        {children({ id, describedBy: error ? `${id}-error` : undefined })}
      </div>
      {error && (
        <p class="error wide" id={`${id}-error`} role="alert">
          {label}
          {entry && `, entry ${Number(entry) + 1}`}: {inWords("", error.reason)}.
        </p>
      )}
    </>
  );
}

export function change<Value>(path: string, value: Value, set?: Setter<Value>): void {
  editWithOthers(path, (scenario) => (set ? set(scenario, value) : withValue(scenario, path, value)));
}

interface NumberFieldProps extends FieldProps {
  read?(typed: string): unknown;
  set?: Setter<unknown>;
  placeholder?: string;
  /** Shows the default that the core filled in, while the draft has no value. */
  filled?: boolean;
}

export function NumberField({ read = readNumber, set, placeholder, filled, ...field }: NumberFieldProps): VNode {
  const text = write(
    valueAt(draft.value, field.path) ?? (filled ? valueAt(description.value?.scenario, field.path) : null),
  );
  return (
    <Field {...field}>
      {(ids) => (
        <TextInput
          {...ids}
          text={text}
          placeholder={placeholder}
          onCommit={(typed) => change(field.path, read(typed), set)}
        />
      )}
    </Field>
  );
}

interface ChoiceFieldProps<Value extends string> extends FieldProps {
  options: Partial<Record<Value, string>>;
  set?: Setter<Value>;
}

export function ChoiceField<Value extends string>({ options, set, ...field }: ChoiceFieldProps<Value>): VNode {
  const value = valueAt(draft.value, field.path) as Value;
  return (
    <Field {...field}>
      {(ids) => (
        <Select
          {...ids}
          value={value}
          options={{ ...options, [value]: options[value] ?? capital(value) }}
          onChange={(chosen) => change(field.path, chosen, set)}
        />
      )}
    </Field>
  );
}
