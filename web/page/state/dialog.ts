import { signal } from "@preact/signals";

export const dialog = signal<"game" | "draw" | "qr" | "embed" | "long-link" | "held-in" | "about" | null>(null);

export function opener(name: typeof dialog.value): () => void {
  return () => {
    dialog.value = name;
  };
}

export const closeDialog = opener(null);

let turn = 0;
dialog.subscribe(() => void turn++);

/** Changes whenever a dialog opens or closes. */
export const dialogTurn = (): number => turn;
