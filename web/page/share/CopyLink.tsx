import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { dialog } from "../state/dialog.ts";
import { notice, report } from "../state/notice.ts";
import { view } from "../state/view.ts";
import { whole } from "../text/format.ts";
import { Button } from "../ui/Button.tsx";
import { copy } from "../ui/save.ts";
import { safeLength, shareLink } from "./link.ts";

export function CopyLink(): VNode {
  const [toast, setToast] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setToast(""), 3000);
    return () => clearTimeout(timer);
  }, [toast]);

  async function copyLink(): Promise<void> {
    const { href } = await shareLink();
    const { iteration } = view.value;
    if (href.length > safeLength) dialog.value = "long-link";
    else if (await copy(href)) setToast(iteration ? `Link copied, to iteration ${whole(iteration)}` : "Link copied");
    else notice.value = "The browser does not let this page use the clipboard. The address bar holds the same link.";
  }

  return (
    <div class="menu">
      <Button label="Copy link" onClick={() => copyLink().catch(report)} />
      <span class="toast" aria-live="polite">
        {toast}
      </span>
    </div>
  );
}
