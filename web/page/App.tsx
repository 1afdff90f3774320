import type { VNode } from "preact";
import type { Description } from "../api/index.ts";
import { Banners } from "./Banners.tsx";
import { Controls } from "./controls/Controls.tsx";
import { ExperimentsView, ExperimentTabs } from "./experiments/ExperimentsView.tsx";
import { CopyLink } from "./live/CopyLink.tsx";
import { LiveView } from "./live/LiveView.tsx";
import { Transport } from "./live/Transport.tsx";
import { Masthead } from "./Masthead.tsx";
import { description } from "./state/run.ts";
import { view } from "./state/view.ts";
import { TheoryView } from "./theory/TheoryView.tsx";

function Workspace({ shown }: { shown: Description }): VNode {
  const { tab } = view.value;
  return (
    <>
      <section class="transport" aria-label="Toolbar">
        {tab === "experiments" ? <ExperimentTabs /> : <Transport />}
        <CopyLink />
      </section>
      <main>
        {tab === "live" && <LiveView />}
        {tab === "experiments" && <ExperimentsView description={shown} />}
        {tab === "theory" && <TheoryView description={shown} />}
      </main>
      <Controls />
    </>
  );
}

export function App(): VNode {
  return (
    <div class="app">
      <Masthead />
      <Banners />
      {description.value && <Workspace shown={description.value} />}
    </div>
  );
}
