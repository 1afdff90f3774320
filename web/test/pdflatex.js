import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Sets the tables in a plain article, and fails on an error or a character that its font lacks. */
export function assertCompiles(tables) {
  const folder = mkdtempSync(join(tmpdir(), "dnehb-"));
  const body = tables.join("\\newpage\n");
  writeFileSync(
    join(folder, "tables.tex"),
    `\\documentclass{article}\\tracinglostchars=3\n\\begin{document}\n${body}\\end{document}\n`,
  );
  const { status, stdout, error } = spawnSync(
    "pdflatex",
    ["-interaction=nonstopmode", "-halt-on-error", "tables.tex"],
    {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1e8,
    },
  );
  rmSync(folder, { recursive: true });
  assert.ifError(error);
  assert.equal(status, 0, stdout.slice(-1000));
  assert.doesNotMatch(stdout, /Missing character|invalid in math mode/);
}
