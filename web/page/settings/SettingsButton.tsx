import type { VNode } from "preact";
import { embedded, settingsCalled } from "../state/look.ts";
import { view } from "../state/view.ts";
import { Button } from "../ui/Button.tsx";

/** A lesson sets the lab up itself, and an embedded run is shown as it was shared. */
export const hasSettings = (): boolean => view.value.tab !== "lessons" && !embedded;

/** Calls the settings up where they would otherwise be out of sight of the charts that they change. */
export function SettingsButton({ phoneOnly }: { phoneOnly?: boolean }): VNode {
  return (
    <Button
      label="Adjust"
      class={phoneOnly ? "adjust phone-only" : "adjust"}
      aria-pressed={settingsCalled.value}
      onClick={() => {
        settingsCalled.value = !settingsCalled.value;
      }}
    />
  );
}
