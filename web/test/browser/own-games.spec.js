import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { convergedText, expect, lab, meanwhile, test } from "./fixtures.js";

const sample = (name) => readFileSync(`core/scenario/testdata/${name}`, "utf8");
const market = lab.importGame(sample("firms.csv"));

function workbookOf(csv, { merged = "", before = "" } = {}) {
  const main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  function cell(text, r) {
    if (text === "") return "";
    if (text.startsWith("=")) return `<c r="${r}"><f>${text.slice(1)}</f><v></v></c>`;
    if (text.startsWith("#")) return `<c r="${r}" t="e"><v>${text}</v></c>`;
    return Number.isNaN(Number(text))
      ? `<c r="${r}" t="inlineStr"><is><t>${text}</t></is></c>`
      : `<c r="${r}"><v>${text}</v></c>`;
  }
  const rows = csv
    .trim()
    .split("\n")
    .map(
      (line, r) =>
        `<row r="${r + 1}">${line
          .split(",")
          .map((text, c) => cell(text, "ABCDEFG"[c] + (r + 1)))
          .join("")}</row>`,
    );
  return zipSync({
    "xl/workbook.xml": strToU8(
      `<workbook xmlns="${main}" xmlns:r="${relations}"><sheets>${before}<sheet name="Firms" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships><Relationship Id="a" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${relations}/worksheet" Target="worksheets/old.xml"/><Relationship Id="c" Type="${relations}/chartsheet" Target="chartsheets/c.xml"/></Relationships>`,
    ),
    "xl/worksheets/old.xml": strToU8(`<worksheet xmlns="${main}"><sheetData>${rows[0]}</sheetData></worksheet>`),
    "xl/worksheets/sheet1.xml": strToU8(
      `<worksheet xmlns="${main}"><sheetData>${rows.join("")}</sheetData>${merged && `<mergeCells><mergeCell ref="${merged}"/></mergeCells>`}</worksheet>`,
    ),
  });
}

test("a typed game points at its error, keeps its text, and then runs", async ({ app, page }) => {
  await app.open({ game: { firms: 2, markets: 2, decisions: 3 } });
  await app.press("Ready games…");
  await app.press("Formulas");
  const cost = page.getByRole("group", { name: "Player 1" }).getByLabel("Cost");
  await cost.fill("x² − prize·x");
  await expect(app.alert).toContainText('At column 6, the name "prize" is unknown; did you mean "price"?');
  await expect(page.locator("mark")).toHaveText("p");
  await app.press("Apply");
  await page.keyboard.press("Escape");
  expect((await app.scenario()).game.kind).toBe("cournot-random");
  await app.press("Ready games…");
  await app.press("Formulas");
  await expect(cost).toHaveValue("x² − prize·x");
  await cost.fill("x² − price·x");
  await app.field("Upper bounds").fill("2, none");
  await app.press("Apply");
  await app.press("Run to end");
  await expect(app.status).toHaveText(/Converged/);
  await expect(page.getByRole("row", { name: /^x / })).toHaveText("x22");
  await expect(page.locator(".status-detail")).toHaveText(/^The actions are(?!.*theorem)/);
  await expect(app.panel("The plane").getByText("Ann’s best response")).toBeVisible();
  await app.field("Panel at the lower left").selectOption("Best response");
  await expect(page.getByText("its best response")).toBeVisible();
});

test("the table and matrix editors change the game", async ({ app }) => {
  await app.open({ game: market });
  await app.press("Edit the game…");
  await app.field("slope, row 2").fill("0.5");
  await app.field("max, row 3").fill("1");
  await app.press("Apply");
  expect((await app.scenario()).game).toMatchObject({
    markets: [{ slope: 0.5 }, {}, {}],
    upper: [null, 1, null, null, null, null],
  });
  await app.press("Edit the game…");
  await app.press("Matrices");
  await app.field("Decisions of each agent").fill("1,1");
  await app.field("A, one row a line").fill("[[2, 1], [0, 3]]");
  await app.field("b").fill("-3 -3");
  await app.press("Apply");
  expect((await app.scenario()).game).toEqual({
    kind: "quadratic",
    sizes: [1, 1],
    A: [
      [2, 1],
      [0, 3],
    ],
    b: [-3, -3],
  });
});

test("files come by picker, paste and drop, and are shown before they are applied", async ({ app, page }) => {
  await app.open({});
  await app.pick("firms.csv", Buffer.from(sample("firms.csv").replaceAll(",", ";").replaceAll(".", ","), "latin1"));
  await expect(
    page.getByText("Windows-1252. Cells are separated by semicolons, and decimals by commas."),
  ).toBeVisible();
  await app.press("Apply");
  await expect(app.panel("Fitted settings")).toContainText("hosen");
  expect(await app.scenario()).toEqual((await lab.fit({ game: market })).scenario);

  const send = (type, text) =>
    page.evaluate(
      ([kind, content]) => {
        const data = new DataTransfer();
        if (kind === "paste") data.setData("text/plain", content);
        else data.items.add(new File([content], "links.csv"));
        document.body.dispatchEvent(
          kind === "paste"
            ? new ClipboardEvent(kind, { clipboardData: data, bubbles: true })
            : new DragEvent(kind, { dataTransfer: data, bubbles: true }),
        );
      },
      [type, text],
    );
  await send("paste", "from\tto\nAurora\tDoon");
  await expect(app.alert).toContainText('Row 2: "Doon" is unknown');
  await expect(app.button("Apply")).toBeDisabled();
  await app.press("Close");
  expect((await app.scenario()).network.kind).toBe("shuffled-cycle");

  await send("drop", sample("links.csv"));
  await expect(page.getByText("Brûlé hears Aurora")).toBeVisible();
  await app.field("Reverse the arrows").check();
  await expect(page.getByText("Aurora hears Brûlé")).toBeVisible();
  await app.press("Apply");
  await app.press("Run to end");
  await expect(app.status).toHaveText(
    convergedText({
      ...(await lab.fit({ game: market })).scenario,
      network: lab.importNetwork(sample("links.csv"), { reverse: true }),
    }),
  );
});

test("a workbook is read, and its errors, merged cells, uncomputed formulas, charts and hidden sheets lose no bound", async ({
  page,
  app,
}) => {
  const table = "firm,market,quadratic_cost,linear_cost,intercept,slope,max\nA,N,5,1,18,1,0.5\nB,N,6,1,18,1,";
  const before = '<sheet name="Plot" sheetId="3" r:id="c"/><sheet name="Old" sheetId="2" state="hidden" r:id="b"/>';
  await app.open({});
  await app.pick("firms.xlsx", workbookOf(sample("firms.csv")));
  await app.press("Apply");
  expect((await app.scenario()).game).toEqual(market);
  await app.pick("firms.xlsx", workbookOf(sample("firms.csv").replace("1.1,18,0.4", "1.1,18,#DIV/0!")));
  await expect(app.alert).toContainText('Row 4: slope is "#DIV/0!"');
  await page.keyboard.press("Escape");
  await app.pick("firms.xlsx", workbookOf(table, { merged: "G2:G3", before }));
  await app.press("Apply");
  expect((await app.scenario()).game.upper).toEqual([0.5, 0.5]);
  await app.pick("firms.xlsx", workbookOf(`${table}=1/2`));
  await expect(app.alert).toContainText("G3: a formula with no stored value");
});

test("a contact list is told its columns, a window and that it goes both ways", async ({ app, page }) => {
  await app.open({ game: market });
  await app.pick("contacts.txt", "100 71 205\n120 205 330\n400 330 999\n420 71 999");
  await expect(app.alert).toContainText("say which the columns are");
  await page.getByRole("dialog").getByLabel("Columns").fill("time, from, to");
  await app.field("Time window").fill("200");
  await page.getByLabel("Edges go both ways").check();
  await expect(page.getByRole("dialog")).toContainText("make 2 graphs");
  await expect(page.getByRole("dialog")).toContainText("Every edge goes both ways");
  await app.press("Apply");
  expect((await app.scenario()).network.graphs?.map((edges) => edges.length)).toEqual([4, 4]);
});

test("a scenario saves and opens, frozen too, and a link that is too long offers the file", async ({ app, page }) => {
  await app.open({ seed: 3 });
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({ seed: 3 }));
  expect(JSON.parse(await app.saved("File", "Save the scenario"))).toEqual(lab.validate({ seed: 3 }));
  const frozen = await app.saved("File", "Save it frozen, for MATLAB or NumPy");
  await app.pick("frozen.json", frozen);
  await app.press("Apply");
  expect((await app.scenario()).network.kind).toBe("matrices");
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({ seed: 3 }));
  await app.press("Copy link");
  await expect(page.getByRole("heading", { name: "too long to send safely" })).toBeVisible();
  expect(JSON.parse(await app.saved("Save the scenario"))).toEqual(JSON.parse(frozen));
});

test("names stay text in tooltips, SVG and CSV", async ({ app, page }) => {
  const name = '=1+1 <b id="bold">&';
  await app.open({ game: { ...market, firms: market.firms.with(0, { ...market.firms[0], name }) } }, { left: "cost" });
  await app.press("Run to end");
  await expect(app.status).toHaveText(/Converged/);
  expect(String(await app.saved("Menu of Error", "Save the run as CSV"))).toContain(
    `,"'=1+1 <b id=""bold"">& in North",`,
  );
  const svg = String(await app.saved("Menu of Best response", "Save as SVG"));
  expect(svg).toContain("=1+1 &lt;b id=&quot;bold&quot;&gt;&amp; in North");
  await expect(page.locator(".status-detail")).not.toContainText("not there yet");
  await app.panel("Actions").locator('path[d^="M1 0A"]').first().hover({ force: true });
  await meanwhile(app.panel("Actions").getByText(`${name} in North`)).toBeVisible();
  await expect(page.locator("#bold")).toHaveCount(0);
});
