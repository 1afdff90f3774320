// Installs the project as a user would, from a copy of the working tree.
import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { folder, run, scratch } from "./scratch.js";

process.env.DNEHB_EARLIER_DIST = resolve("dist");

const source = folder("dnehb", {});
for (const file of run(".", "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0")) {
  if (file && existsSync(file)) cpSync(file, join(source, file));
}
run(source, "git", ["init", "-q"]);
run(source, "git", ["add", "-A"]);
run(source, "git", [
  "-c",
  "user.name=test",
  "-c",
  "user.email=test@example.org",
  "-c",
  "commit.gpgsign=false",
  "commit",
  "-qm",
  "Copy",
]);

const program = `import { load } from "dnehb";
const lab = await load();
const { results } = await lab.experiment({ trials: 4 }, { workers: 2 });
console.log(lab.run({}).iteration, results[0]?.converged);
`;

function checkInstall(name, specifier) {
  const misuse = '// @ts-expect-error\nlab.run({ stop: { rule: "soon" } });\n';
  const user = folder(name, {
    "package.json": '{ "type": "module" }',
    "main.js": program,
    "scenario.json": "{}",
    "main.ts": program + misuse,
  });
  run(user, "npm", ["install", "--no-audit", "--no-fund", specifier]);
  assert.equal(run(user, process.execPath, ["main.js"], { PATH: "" }), "1061 4\n");
  assert.equal(JSON.parse(run(user, "npx", ["--no", "dnehb", "run", "scenario.json"])).iteration, 1061);
  const compile = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "main.ts"];
  const withoutDOM = ["--lib", "es2022", "--types", "node", "--typeRoots", resolve("node_modules/@types")];
  for (const more of [[], withoutDOM]) run(user, resolve("node_modules/.bin/tsc"), [...compile, ...more]);
  for (const file of ["index.html", "dnehb-standalone.html", "THIRD-PARTY-NOTICES.txt"])
    assert.ok(existsSync(join(user, "node_modules/dnehb/dist", file)), file);
}

test("npm installs it from a git URL", () => checkInstall("from-git", `git+file://${source}`));

test("npm pack gives a package that runs with no Go, with types and the site", () => {
  run(source, "npm", ["pack", "--pack-destination", scratch]);
  checkInstall("from-pack", join(scratch, `dnehb-${JSON.parse(readFileSync("package.json", "utf8")).version}.tgz`));
});

test("the manual's Go program runs outside the checkout", () => {
  const [, code] = readFileSync("docs/api.md", "utf8").match(/^```go\n(.*?)^```/ms);
  const user = folder("from-go", { "main.go": code });
  for (const args of [["init", "example"], ["edit", `-replace=dnehb=${source}`], ["tidy"]])
    run(user, "go", ["mod", ...args]);
  assert.equal(run(user, "go", ["run", "."]), "converged after 1061 iterations\n");
});

test("the site's zip holds the site, with the notices of what it includes", () => {
  const files = unzipSync(readFileSync("dnehb-site.zip"));
  assert.deepEqual(Buffer.from(files["index.html"]), readFileSync("dist/index.html"));
  const notices = Buffer.from(files["THIRD-PARTY-NOTICES.txt"]).toString();
  for (const name of ["Go", "gonum.org/v1/gonum", "github.com/hack-pad/safejs", "echarts", "preact", "fzstd"])
    assert.ok(notices.includes(`=\n${name}\n`), name);
});
