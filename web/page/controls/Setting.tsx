import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { show } from "../state/view.ts";
import { readCount, readNumbers, write } from "../text/typed.ts";
import { TextInput } from "./TextInput.tsx";

interface Props {
  label: string;
  value: unknown;
  wide?: boolean;
  onCommit(typed: string): void;
}

export function Setting({ label, value, wide, onCommit }: Props): VNode {
  const id = useId();
  return (
    <div class={wide ? "setting roomy" : "setting"}>
      <label for={id}>{label}</label>
      <TextInput id={id} text={write(value)} onCommit={onCommit} />
    </div>
  );
}

interface ListProps extends Pick<Props, "label" | "value"> {
  /** An empty box gives null. */
  onChange(list: number[] | null): void;
}

export function ListSetting({ onChange, ...setting }: ListProps): VNode {
  const read = (typed: string) => (typed.trim() === "" ? null : ([readNumbers(typed)].flat() as number[]));
  return <Setting {...setting} wide onCommit={(typed) => onChange(read(typed))} />;
}

export function TrialsSetting({ trials }: { trials: number }): VNode {
  // What is not a number goes to the core all the same, which says what is wrong with it.
  return <Setting label="Trials" value={trials} onCommit={(typed) => show({ trials: readCount(typed) as number })} />;
}
