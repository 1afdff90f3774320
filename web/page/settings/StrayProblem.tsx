import type { VNode } from "preact";
import { shownPaths } from "../controls/Field.tsx";
import { isWithin, withValue } from "../controls/paths.ts";
import { query } from "../engine/client.ts";
import { messageOf } from "../engine/errors.ts";
import { discardDraft, edit, problem } from "../state/draft.ts";
import { report } from "../state/notice.ts";
import { partAtFault, partNames } from "../state/parts.ts";
import { capital, ended } from "../text/format.ts";
import { Button } from "../ui/Button.tsx";

async function drop(part: keyof typeof partNames): Promise<void> {
  const defaults = await query("validate", {});
  edit("", (scenario) => withValue(scenario, part, defaults[part]));
}

/** A problem that is with none of the fields: mostly a part that a change has left behind. */
export function StrayProblem(): VNode | null {
  const error = problem.value;
  if (!error || shownPaths.value.some((path) => isWithin(error.path, path))) return null;
  const part = partAtFault(error);
  const dropped = part && part !== "algorithm" ? part : undefined;
  return (
    <div class="error stray" role="alert">
      <p>
        {dropped && `This change does not fit your ${partNames[dropped]}, and has not been made. `}
        {ended(capital(messageOf(error)))}
      </p>
      <Button label="Undo" onClick={discardDraft} />{" "}
      {dropped && <Button label={`Drop my ${partNames[dropped]}`} onClick={() => drop(dropped).catch(report)} />}
    </div>
  );
}
