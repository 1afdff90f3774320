import type { VNode } from "preact";
import { visit } from "./state/address.ts";
import { dark } from "./state/look.ts";
import { description } from "./state/run.ts";
import { pause } from "./state/transport.ts";
import { type Tab, tabs, view } from "./state/view.ts";
import { Tabs } from "./ui/Tabs.tsx";

function goToTab(tab: Tab): void {
  // That view has no transport to pause it with.
  if (tab === "experiments") pause();
  visit({ tab });
}

export function Masthead(): VNode {
  return (
    <header class="masthead">
      <h1>
        dnehb <span>Nash equilibrium seeking over changing networks</span>
      </h1>
      {description.value && <Tabs label="Views" names={tabs} current={view.value.tab} onChoose={goToTab} />}
      <button
        type="button"
        class="quiet"
        onClick={() => {
          dark.value = !dark.value;
        }}
      >
        {dark.value ? "Light" : "Dark"}
      </button>
    </header>
  );
}
