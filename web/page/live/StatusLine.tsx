import type { VNode } from "preact";
import { visit } from "../state/address.ts";
import { applyOnce } from "../state/applying.ts";
import { replaceScenario } from "../state/draft.ts";
import { findSettings } from "../state/fit.ts";
import { report } from "../state/notice.ts";
import { goal, run, theEnd } from "../state/run.ts";
import { playing } from "../state/transport.ts";
import { view } from "../state/view.ts";
import { capital, ended } from "../text/format.ts";
import { Button } from "../ui/Button.tsx";
import { crawls, fails, outcome } from "./outcome.ts";

export function StatusLine(): VNode | null {
  const lead = run.value?.frame.runs[0];
  if (!run.value || !lead) return null;
  const moving = playing.value || goal.value !== null;
  const { tone, headline, detail, goOn } = outcome(run.value, lead, moving);
  const { bounded, constraints, solved, scenario } = run.value.description;
  const beyond = constraints.length > 0 ? "Shared constraints" : bounded && fails(lead, scenario.stop) && "Bounds";
  const mendable =
    solved && !lead.floor && view.value.tab !== "lessons" && (fails(lead, scenario.stop) || crawls(lead));
  return (
    <div class={`status ${tone}`}>
      {/* A screen reader is not told of every iteration. */}
      <strong role="status" aria-live={moving && lead.status === "running" ? "off" : "polite"}>
        {headline}
      </strong>
      <span class="status-detail">
        {detail} {lead.note && <b>{ended(capital(lead.note))} </b>}
        {beyond && `${beyond} go beyond the paper: its theorem does not cover them.`}
      </span>
      {mendable && <Button primary={!goOn} label="Find settings that work" onClick={findSettings} />}
      {lead.floor && !lead.early && view.value.tab !== "lessons" && (
        <Button label="Tune for a lower floor" onClick={() => visit({ tab: "experiments", experiment: "tune" })} />
      )}
      {goOn && (
        <Button
          primary
          label="Go on"
          title="Stop on the distance from the equilibrium instead"
          onClick={() => applyOnce(() => replaceScenario({ ...scenario, stop: goOn }, () => theEnd, [])).catch(report)}
        />
      )}
    </div>
  );
}
