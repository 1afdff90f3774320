import type { VNode } from "preact";
import { Banners } from "./Banners.tsx";
import { Controls } from "./controls/Controls.tsx";
import { LiveView } from "./live/LiveView.tsx";
import { Transport } from "./live/Transport.tsx";
import { dark } from "./state/look.ts";
import { description } from "./state/run.ts";

export function App(): VNode {
  return (
    <div class="app">
      <header class="masthead">
        <h1>
          dnehb <span>Nash equilibrium seeking over changing networks</span>
        </h1>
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
      <Banners />
      {description.value && (
        <>
          <Transport />
          <main>
            <LiveView />
          </main>
          <Controls />
        </>
      )}
    </div>
  );
}
