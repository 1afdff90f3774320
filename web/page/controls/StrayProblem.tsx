import type { VNode } from "preact";
import { discardDraft, edit, problem } from "../state/draft.ts";
import { partAtFault, partNames } from "../state/parts.ts";
import { ended } from "../ui/format.ts";
import { shownPaths } from "./Field.tsx";
import { isWithin, withValue } from "./paths.ts";

/** A problem that is with none of the fields: mostly a part that a change has left behind. */
export function StrayProblem(): VNode | null {
  const error = problem.value;
  if (!error || shownPaths.value.some((path) => isWithin(error.path, path))) return null;
  const part = partAtFault(error);
  const dropped = part && part !== "algorithm" ? part : undefined;
  const plain = {
    network: { kind: "shuffled-cycle", extraEdgeProbability: 0, weights: "uniform" },
    init: { kind: "uniform", low: 0, high: 1 },
    events: undefined,
  };
  return (
    <div class="error stray" role="alert">
      <p>
        {dropped &&
          `This change does not fit your ${partNames[dropped]}, and has not been made. In the scenario, which counts from 0, `}
        {ended(error.message)}
      </p>
      <button type="button" onClick={discardDraft}>
        Undo
      </button>{" "}
      {dropped && (
        <button type="button" onClick={() => edit("", (scenario) => withValue(scenario, dropped, plain[dropped]))}>
          Drop my {partNames[dropped]}
        </button>
      )}
    </div>
  );
}
