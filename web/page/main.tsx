import { styles } from "built:styles";
import { render } from "preact";
import { App } from "./App.tsx";
import { Busy } from "./controls/Busy.tsx";
import { startEngine } from "./engine/client.ts";
import { listenForFiles } from "./files/incoming.ts";
import { listenForKeys } from "./share/keys.ts";
import { embedded } from "./state/look.ts";
import { loadLibrary } from "./state/methods.ts";
import { followAddress, recover } from "./state/navigation.ts";
import { notice } from "./state/notice.ts";
import { keepFocus } from "./ui/focus.ts";
import { asWork } from "./ui/settled.ts";

async function start(): Promise<void> {
  const { sheet } = document.head.appendChild(Object.assign(document.createElement("style"), { textContent: styles }));
  if (!sheet) throw new Error("its styles were refused by a Content-Security-Policy");
  await startEngine(recover);
  render(<Busy />, document.body.appendChild(document.createElement("div")));
  await loadLibrary();
  await followAddress();
  if (origin === "null" && location.protocol !== "file:" && !embedded)
    notice.value ??=
      "This page is in a sandbox, which may not let it save files. To be free of that, paste its link into a new tab.";
  render(<App />, document.getElementById("app") as HTMLElement);
  listenForFiles();
  listenForKeys();
  keepFocus();
}

labAssets.started = asWork(start());
