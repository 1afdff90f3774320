import type { VNode } from "preact";
import type { Description } from "../../api/index.ts";
import { query } from "../engine/client.ts";
import { saveJSON } from "../export/sheet.ts";
import { notice, report } from "../state/notice.ts";
import { description, run } from "../state/run.ts";
import { whole } from "../text/format.ts";
import { Menu } from "../ui/Menu.tsx";
import { save } from "../ui/save.ts";
import { pickFiles } from "./incoming.ts";

export function saveScenario(): void {
  saveJSON("scenario", description.value?.scenario);
}

/** The format's limits, with room for 24 characters a weight. */
const mostGraphs = 10_000;
const mostWeights = 600_000;

/** Freezes the run as far as it is known to go, or as far as fits. */
async function saveFrozen({ scenario, names }: Description): Promise<void> {
  const lead = run.value?.frame.runs[0];
  const wanted = lead && lead.status !== "running" ? Math.max(1, lead.iteration) : scenario.stop.maxIterations;
  const iterations = Math.max(1, Math.min(wanted, mostGraphs, Math.floor(mostWeights / names.agents.length ** 2)));
  saveJSON("frozen", await query("freeze", scenario, iterations), { compact: true });
  if (iterations < wanted)
    notice.value = `The frozen file holds the graphs of the first ${whole(iterations)} iterations, which is as many as fit.`;
}

async function saveScript({ scenario }: Description): Promise<void> {
  save("dnehb-run.py", await query("toNumPy", scenario), "text/x-python");
}

export function FileMenu({ shown }: { shown: Description }): VNode {
  return (
    <Menu
      label="File"
      items={{
        "Open a file…": pickFiles,
        "Save the scenario": saveScenario,
        "Save it frozen, for MATLAB or NumPy": () => void saveFrozen(shown).catch(report),
        "Save it as a NumPy script": () => void saveScript(shown).catch(report),
      }}
    />
  );
}
