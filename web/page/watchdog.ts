// Inlined in the shell, for the one failure that the page's script cannot report: its own.
import { showFailure } from "./loading.ts";

addEventListener(
  "error",
  (event) => showFailure(event instanceof ErrorEvent ? event.message : "one of its files is missing"),
  { capture: true },
);
