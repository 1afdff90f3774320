import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { currentFragment } from "../state/address.ts";
import { notice, report } from "../state/notice.ts";
import { copy } from "../ui/save.ts";

export function CopyLink(): VNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), 2500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copyLink(): Promise<void> {
    if (await copy(new URL(await currentFragment(), location.href).href)) setCopied(true);
    else notice.value = "The browser does not let this page use the clipboard. The address bar holds the same link.";
  }

  return (
    <div class="menu">
      <button type="button" onClick={() => copyLink().catch(report)}>
        Copy link
      </button>
      <span class="toast" aria-live="polite">
        {copied && "Link copied"}
      </span>
    </div>
  );
}
