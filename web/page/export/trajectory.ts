import type { Description } from "../../api/index.ts";
import { once } from "../state/job.ts";
import { report } from "../state/notice.ts";
import { saveCSV } from "./sheet.ts";

/** The menu item that saves a whole run. */
export function trajectoryAction({ scenario, names }: Description): Record<string, () => void> {
  const head = ["iteration", "consensusError", "distance", "residual", "stateDifference", ...names.decisions];
  const saveRun = async () => saveCSV("trajectory", [head, ...(await once("trajectory", scenario))]);
  return { "Save the run as CSV": () => void saveRun().catch(report) };
}
