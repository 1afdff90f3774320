// Makes dist/. build.sh runs it from the project's root.
import { buildAPI } from "./api.ts";
import { buildEngine } from "./engine.ts";
import { Output } from "./output.ts";
import { buildPage } from "./page.ts";

const output = new Output();
const { engineFile, modules } = await buildEngine(output);
await buildAPI(output, modules);
await buildPage(output, modules, engineFile);
output.write("dist");
