import { render } from "preact";
import { App } from "./App.tsx";
import { loadChartLibrary } from "./charts/loader.ts";
import { startEngine } from "./engine/client.ts";
import { messageOf } from "./engine/errors.ts";
import { endLoading, showFailure, showProgress } from "./loading.ts";
import { followAddress, recover } from "./state/navigation.ts";

async function start(): Promise<void> {
  await Promise.all([startEngine(showProgress, recover), loadChartLibrary()]);
  await followAddress();
  endLoading();
  render(<App />, document.getElementById("app") as HTMLElement);
}

start().catch((cause: unknown) => showFailure(messageOf(cause)));
