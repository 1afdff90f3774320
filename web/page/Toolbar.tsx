import type { VNode } from "preact";
import { ExperimentTabs } from "./experiments/ExperimentsView.tsx";
import { Transport } from "./live/Transport.tsx";
import { hasSettings, SettingsButton } from "./settings/SettingsButton.tsx";
import { CopyLink } from "./share/CopyLink.tsx";
import { present } from "./share/keys.ts";
import { shareLink } from "./share/link.ts";
import { dialog, opener } from "./state/dialog.ts";
import { embedded, presenting } from "./state/look.ts";
import { report } from "./state/notice.ts";
import { view } from "./state/view.ts";
import { Button } from "./ui/Button.tsx";

/** A sandboxed frame, or a blocker of pop-ups, opens nothing, and the link is then shown. */
async function openInLab(): Promise<void> {
  const opened = open(await shareLink(), "_blank");
  if (opened) opened.opener = null;
  else dialog.value = "held-in";
}

function Ending(): VNode {
  if (presenting.value) {
    return (
      <>
        {hasSettings() && <SettingsButton />}
        <Button label="QR code" onClick={opener("qr")} />
        <Button label="Leave" onClick={() => present(false)} />
      </>
    );
  }
  if (!embedded)
    return (
      <>
        <CopyLink />
        {hasSettings() && <SettingsButton phoneOnly />}
      </>
    );
  return <Button label="Open in the lab" onClick={() => openInLab().catch(report)} />;
}

export function Toolbar(): VNode {
  return (
    <section class="transport" aria-label="Toolbar">
      {view.value.tab === "experiments" ? <ExperimentTabs /> : <Transport />}
      <Ending />
    </section>
  );
}
