import type { VNode } from "preact";
import { settingsCalled } from "../state/look.ts";

/** Calls the settings up where they would otherwise be out of sight of the charts that they change. */
export function SettingsButton({ floating }: { floating?: boolean }): VNode {
  return (
    <button
      type="button"
      class={floating ? "adjust floating" : "adjust"}
      aria-pressed={settingsCalled.value}
      onClick={() => {
        settingsCalled.value = !settingsCalled.value;
      }}
    >
      Adjust
    </button>
  );
}
