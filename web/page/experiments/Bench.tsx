import type { ComponentChildren, VNode } from "preact";
import { JobBar } from "../controls/JobBar.tsx";
import type { Jobs } from "../engine/jobs.ts";
import { saveCSV, saveJSON, saveLaTeX } from "../export/sheet.ts";
import { type Job, useJob } from "../state/job.ts";
import { view } from "../state/view.ts";
import type { Sheet } from "../text/csv.ts";
import { Menu } from "../ui/Menu.tsx";

interface Props<Name extends keyof Jobs, Result = Awaited<ReturnType<Jobs[Name]>>> {
  job: Job<Name>;
  request: Parameters<Jobs[Name]>[0];
  /** For work that is not counted in runs. */
  doing?: string;
  about: ComponentChildren;
  settings?: ComponentChildren;
  csv(result: Result): Sheet;
  latex(result: Result): Sheet;
  children(result: Result): ComponentChildren;
}

/** Runs an experiment while it is on screen, with a line on what it does, its settings, progress, exports and results. */
export function Bench<Name extends keyof Jobs>(props: Props<Name>): VNode {
  const { job, request, about, settings, csv, latex, doing, children } = props;
  const state = useJob(job, request);
  const result = state?.partial;
  const name = view.value.experiment ?? "experiment";
  return (
    <div class="bench">
      <p>{about}</p>
      <div class="bench-tools">
        {settings}
        <JobBar job={job} state={state} doing={doing} />
        {result && (
          <Menu
            label="Export"
            items={{
              CSV: () => saveCSV(name, csv(result)),
              JSON: () => saveJSON(name, { request, complete: state.phase === "done", result }),
              "LaTeX table": () => saveLaTeX(name, latex(result)),
            }}
          />
        )}
      </div>
      {result && children(result)}
    </div>
  );
}
