// Makes dist/. build.sh runs it from the project's root.
import { buildAPI } from "./api.ts";
import { buildEngine } from "./engine.ts";
import { Output } from "./output.ts";

const output = new Output();
const modules = await buildEngine(output);
await buildAPI(output, modules);
output.write("dist");
