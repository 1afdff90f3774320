import type { VNode } from "preact";
import type { Description } from "../api/index.ts";
import { Banners } from "./Banners.tsx";
import { Dialogs } from "./Dialogs.tsx";
import { ExperimentsView } from "./experiments/ExperimentsView.tsx";
import { LessonCard, LessonList } from "./lessons/LessonCard.tsx";
import { stepOf } from "./lessons/steps.ts";
import { LiveView } from "./live/LiveView.tsx";
import { Masthead } from "./Masthead.tsx";
import { Controls } from "./settings/Controls.tsx";
import { hasSettings } from "./settings/SettingsButton.tsx";
import { DoubtfulFile } from "./share/DoubtfulFile.tsx";
import { keyHelp } from "./share/keys.ts";
import { embedded, presenting, settingsCalled } from "./state/look.ts";
import { description } from "./state/run.ts";
import { view } from "./state/view.ts";
import { Toolbar } from "./Toolbar.tsx";
import { TheoryView } from "./theory/TheoryView.tsx";
import { doubtfulFile } from "./ui/save.ts";

const views = { live: LiveView, experiments: ExperimentsView, theory: TheoryView, lessons: LessonList };

function Workspace({ shown }: { shown: Description }): VNode {
  const { tab, lesson, step: index } = view.value;
  const step = stepOf(view.value);
  const Shown = step ? views[step.theory ? "theory" : "live"] : views[tab];
  return (
    <>
      {Shown !== LessonList && <Toolbar />}
      {step && lesson && <LessonCard key={step} name={lesson} index={index} step={step} />}
      <main tabIndex={-1}>
        <Shown description={shown} />
      </main>
      {hasSettings() && (!presenting.value || settingsCalled.value) && <Controls />}
      {presenting.value && <footer class="aside keys">{keyHelp(tab)}</footer>}
    </>
  );
}

export function App(): VNode {
  const bare = presenting.value || embedded;
  return (
    <div class={settingsCalled.value ? "app adjusting" : "app"}>
      {!bare && <Masthead />}
      <Banners />
      {description.value && <Workspace shown={description.value} />}
      <Dialogs description={description.value} />
      {doubtfulFile.value && <DoubtfulFile file={doubtfulFile.value} />}
    </div>
  );
}
