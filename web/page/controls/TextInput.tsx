import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { later } from "../ui/settled.ts";

interface Props {
  text: string;
  onCommit(text: string): void;
  id?: string;
  label?: string;
  placeholder?: string;
  /** The id of the error, while there is one. */
  describedBy?: string;
}

/** Long enough that "0.05" is not tried as "0" and "0.0" on the way. */
const typingPause = 350;

/** A text box that commits after a pause in typing, on Enter and on leaving, and never rewrites what is being typed. */
export function TextInput({ text, onCommit, id, label, placeholder, describedBy }: Props): VNode {
  const [typed, setTyped] = useState<string | null>(null);
  const pending = useRef<{ cancel(): void; text: string } | null>(null);
  const echoDue = useRef(false);
  const latest = useRef(onCommit);
  latest.current = onCommit;

  function commit(): void {
    if (!pending.current) return;
    pending.current.cancel();
    echoDue.current = true;
    latest.current(pending.current.text);
    pending.current = null;
  }

  // A value that comes from elsewhere, such as Back, replaces what was typed.
  useEffect(() => {
    if (!echoDue.current && !pending.current) setTyped(null);
    echoDue.current = false;
  }, [text]);

  // Such a value takes over a selection of the whole, or what is typed next would be added to it.
  const input = useRef<HTMLInputElement>(null);
  const box = input.current;
  const shown = typed ?? text;
  const replacesSelected =
    box &&
    box === document.activeElement &&
    box.value !== shown &&
    !box.selectionStart &&
    box.selectionEnd === box.value.length;
  useLayoutEffect(() => {
    if (replacesSelected) box.select();
  });

  return (
    <input
      ref={input}
      type="text"
      autocomplete="off"
      spellcheck={false}
      id={id}
      placeholder={placeholder}
      aria-label={label}
      aria-invalid={describedBy !== undefined}
      aria-describedby={describedBy}
      value={shown}
      onInput={({ currentTarget: { value } }) => {
        pending.current?.cancel();
        pending.current = { cancel: later(commit, typingPause), text: value };
        setTyped(value);
      }}
      onKeyDown={(event) => event.key === "Enter" && commit()}
      onBlur={() => {
        commit();
        setTyped(null);
      }}
    />
  );
}
