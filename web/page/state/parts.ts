import { LabError } from "../../api/error.ts";
import type { Scenario } from "../../api/index.ts";
import { listed } from "../ui/format.ts";
import { replaceScenario } from "./draft.ts";
import { notice } from "./notice.ts";
import { description } from "./run.ts";

const partNames = { algorithm: "method’s settings", network: "network", init: "first guesses", events: "events" };

/**
 * Puts a game or a network into the scenario on screen, and starts it afresh. What then no longer
 * fits, such as a step size for each of the old agents, goes back to its default, and the user is told.
 */
export async function replacePart(part: Pick<Scenario, "game" | "network">): Promise<void> {
  const scenario: Scenario = { ...description.peek()?.scenario, ...part };
  const reset: string[] = [];
  for (;;) {
    try {
      await replaceScenario(scenario, () => 0);
      break;
    } catch (cause) {
      const name = (cause instanceof LabError ? cause.path.split(/[.[]/)[0] : "") as keyof typeof partNames;
      if (!(name in partNames) || name in part || !scenario[name]) throw cause;
      delete scenario[name];
      reset.push(partNames[name]);
    }
  }
  if (reset.length > 0)
    notice.value = `The ${listed(reset)} did not fit any more, and went back to the default. Back undoes this.`;
}
