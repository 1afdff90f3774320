import type { Scenario } from "../../api/index.ts";
import { applyOnce } from "../state/applying.ts";
import { replaceScenario } from "../state/draft.ts";
import { report } from "../state/notice.ts";
import { theEnd } from "../state/run.ts";
import { show } from "../state/view.ts";

/** Shows a finished run in the live view. `named` is what the control that was clicked stands for. */
export function openLive(scenario: Scenario, named: string[]): void {
  applyOnce(async () => {
    await replaceScenario(scenario, () => theEnd, named);
    show({ tab: "live" });
  }).catch(report);
}
