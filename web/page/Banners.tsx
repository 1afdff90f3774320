import type { VNode } from "preact";
import { CalmBanner } from "./CalmBanner.tsx";
import { FitBanner } from "./FitBanner.tsx";
import { aftermath } from "./state/aftermath.ts";
import { draft, problem, undoClick } from "./state/draft.ts";
import { brokenLink, openDefault } from "./state/navigation.ts";
import { notice, report } from "./state/notice.ts";
import { description } from "./state/run.ts";
import { Button } from "./ui/Button.tsx";

function Aftermath(): VNode | null {
  const told = aftermath.value;
  if (!told || told.after !== draft.value || problem.value) return null;
  return (
    <CalmBanner
      label="What else changed"
      words={told.words}
      onUndo={() => undoClick().catch(report)}
      onDismiss={() => {
        aftermath.value = null;
      }}
    />
  );
}

export function Banners(): VNode {
  return (
    <div class="banners">
      <Aftermath />
      <FitBanner />
      {brokenLink.value && (
        <div class="banner" role="alert">
          <p>
            <strong>This link cannot be opened:</strong> {brokenLink.value}.
            {description.value && " The run below is the one from before, not the link’s."}
          </p>
          <Button label="Open the paper’s experiment instead" onClick={() => openDefault().catch(report)} />
        </div>
      )}
      {notice.value && (
        <div class="banner" role="alert">
          <p>{notice.value}</p>
          <Button
            label="Dismiss"
            onClick={() => {
              notice.value = null;
            }}
          />
        </div>
      )}
    </div>
  );
}
