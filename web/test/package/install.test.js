// Installs the project as a user would, from a copy of the working tree.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { unzipSync } from "fflate";

const scratch = mkdtempSync(join(tmpdir(), "dnehb-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, args, env = process.env) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function folder(name, files) {
  const path = join(scratch, name);
  mkdirSync(path);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(path, file), text);
  return path;
}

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
  const misuse = '// @ts-expect-error\nlab.run({ algorithm: { name: "newton" } });\n';
  const user = folder(name, {
    "package.json": '{ "type": "module" }',
    "main.js": program,
    "main.ts": program + misuse,
  });
  run(user, "npm", ["install", "--no-audit", "--no-fund", specifier]);
  assert.equal(run(user, process.execPath, ["main.js"], { PATH: "" }), "1061 4\n");
  run(user, resolve("node_modules/.bin/tsc"), [
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "main.ts",
  ]);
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
