import type { VNode } from "preact";
import { hasSettings, SettingsButton } from "./controls/SettingsButton.tsx";
import { ExperimentTabs } from "./experiments/ExperimentsView.tsx";
import { Transport } from "./live/Transport.tsx";
import { CopyLink } from "./share/CopyLink.tsx";
import { present } from "./share/keys.ts";
import { shareLink } from "./share/link.ts";
import { opener } from "./state/dialog.ts";
import { embedded, presenting } from "./state/look.ts";
import { report } from "./state/notice.ts";
import { view } from "./state/view.ts";

function Ending(): VNode {
  if (presenting.value) {
    return (
      <>
        {hasSettings() && <SettingsButton />}
        <button type="button" onClick={opener("qr")}>
          QR code
        </button>
        <button type="button" onClick={() => present(false)}>
          Leave
        </button>
      </>
    );
  }
  if (!embedded) return <CopyLink />;
  return (
    <button type="button" onClick={() => shareLink().then((link) => open(link, "_blank", "noopener"), report)}>
      Open in the lab
    </button>
  );
}

export function Toolbar(): VNode {
  return (
    <section class="transport" aria-label="Toolbar">
      {view.value.tab === "experiments" ? <ExperimentTabs /> : <Transport />}
      <Ending />
    </section>
  );
}
