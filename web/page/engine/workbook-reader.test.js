import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readWorkbook } from "./workbook-reader.ts";

const sample = (name) => new Uint8Array(readFileSync(`web/page/engine/testdata/${name}.xlsx`));
const linesOf = async (bytes) => (await readWorkbook(bytes))[0].csv.trim().split("\r\n");

function edited(name, change) {
  const [parts, sheet] = [unzipSync(sample(name)), "xl/worksheets/sheet1.xml"];
  return zipSync({ ...parts, [sheet]: strToU8(change(strFromU8(parts[sheet]))) });
}

const head = "firm,market,quadratic_cost,linear_cost,intercept,slope";
const sellers = ["Aurora,North,5.5,1.25,18,0.4", "Aurora,South,6,1.5,14.5,0.25", "Cedar,South,5,1.9,14.5,0.25"];
const bounded = (max) => [`${head},min,max`, ...sellers.map((row, r) => `${row},0,${max(r)}`)];

for (const [name, wanted] of Object.entries({
  plain: bounded(() => 0.5),
  "merged-max": bounded(() => 0.5),
  "hidden-first": bounded(() => 0.5),
  "formula-max": bounded((r) => `H${r + 2}: a formula with no stored value`),
  "chart-sheet": [head, "A,N,5.5,1.25,18,0.4", "B,N,6,1.5,18,0.4"],
  dates: ["from,to,time", "A,B,2024-01-01", "B,C,2024-01-02", "C,A,2024-01-03"],
})) {
  test(`the workbook ${name} opens at its table`, async () => assert.deepEqual(await linesOf(sample(name)), wanted));
}

test("a time of day is the one that the spreadsheet shows", async () => {
  const lines = await linesOf(edited("dates", (xml) => xml.replace("45292", "45292.416666666664")));
  assert.equal(lines[1], "A,B,2024-01-01T10:00:00");
});

test("a stray cell far away is refused before the sheet is laid out", async () => {
  const stray = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData>';
  await assert.rejects(
    readWorkbook(edited("dates", (xml) => xml.replace("</sheetData>", stray))),
    /spans 1000000 rows and 16384 columns/,
  );
});
