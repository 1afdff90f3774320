import type { VNode } from "preact";
import type { JobState } from "../state/job.ts";
import { capital, count, figure, whole } from "../text/format.ts";
import { Button } from "../ui/Button.tsx";

interface Props {
  job: { start(): void; cancel(): void };
  state: JobState<unknown> | null;
  /** Words the progress, for work that is not counted in runs. */
  doing?: string;
  /** For a bar in a view whose status is another element. */
  minor?: boolean;
}

function words(state: JobState<unknown> | null): string {
  if (!state || (state.phase === "running" && state.total === 0)) return "Starting…";
  const part = `${whole(state.done)} of ${count(state.total, "run")}`;
  return {
    running: part,
    done: `Finished: ${count(state.done, "run")} in ${figure(state.seconds, 2)} s`,
    cancelled: `Cancelled after ${part}`,
    failed: state.done > 0 ? `Stopped after ${part}` : "Not run",
  }[state.phase];
}

/** A job's progress, with Cancel. */
export function JobBar({ job, state, doing, minor }: Props): VNode {
  const running = !state || state.phase === "running";
  const kept = state?.failure && !state.failure.path && state.done > 0 ? " The finished runs are kept below." : "";
  return (
    <div class="job">
      <Button
        primary={!running}
        label={running ? "Cancel" : "Run again"}
        onClick={() => (running ? job.cancel() : job.start())}
      />
      {running && <progress aria-label="Progress" max={state?.total || 1} value={state?.done ?? 0} />}
      <span role={minor ? undefined : "status"} aria-live={running ? "off" : "polite"}>
        {doing === undefined
          ? words(state)
          : running
            ? `${doing}… ${state?.done ?? 0}%`
            : state.phase === "done"
              ? "Finished"
              : "Not finished"}
      </span>
      {state?.failure && (
        <p class="error" role="alert">
          {capital(state.failure.message)}.{kept}
        </p>
      )}
    </div>
  );
}
