import type { VNode } from "preact";
import { goal, run } from "../state/run.ts";
import { playing } from "../state/transport.ts";
import { caveat, outcome } from "./outcome.ts";

export function StatusLine(): VNode | null {
  const lead = run.value?.frame.runs[0];
  if (!run.value || !lead) return null;
  const moving = playing.value || goal.value !== null;
  const { tone, headline, detail } = outcome(run.value, lead, moving);
  return (
    <div class={`status ${tone}`}>
      {/* A screen reader is not told of every iteration. */}
      <strong role="status" aria-live={moving && lead.status === "running" ? "off" : "polite"}>
        {headline}
      </strong>
      <span class="status-detail">
        {detail} <b>{caveat(run.value.description, lead)}</b>
      </span>
    </div>
  );
}
