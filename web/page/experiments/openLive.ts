import type { Scenario } from "../../api/index.ts";
import { replaceScenario } from "../state/draft.ts";
import { report } from "../state/notice.ts";
import { theEnd } from "../state/run.ts";
import { show } from "../state/view.ts";

/** Shows a finished run in the live view. Back returns to where the user was. */
export function openLive(scenario: Scenario): void {
  replaceScenario(scenario, () => theEnd).then(() => show({ tab: "live" }), report);
}
