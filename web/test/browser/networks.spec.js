import { expect, lab, test } from "./fixtures.js";

const towns = ["Oslo", "Bern", "<b>Rome</b>", "Riga", "Kyiv", "Graz"];
const path = `graph { ${towns.map((name, i) => `${i} [label="${name}" pos="${i},${i % 2}"]`).join(" ")} 0 -- 1 -- 2 -- 3 -- 4 -- 5 }`;

async function spots(app) {
  await app.settled();
  return app
    .panel("Who hears whom")
    .locator(".node")
    .evaluateAll((nodes) =>
      nodes.map((node) =>
        node
          .getAttribute("transform")
          .match(/-?[\d.]+/g)
          .map(Number),
      ),
    );
}

test("a file's size is offered to the market, and its names and places are drawn and travel in the link", async ({
  app,
  page,
}) => {
  await app.open({});
  await app.pick("towns.dot", path);
  await app.press("Resize the market to 6 firms");
  await expect(page.getByRole("dialog")).toContainText("Bern hears Oslo");
  await app.press("Apply");
  expect((await app.scenario()).network.names).toEqual(towns);
  await app.reopen();
  await expect(page.locator(".labels text")).toHaveText(towns);
  const [first, second, third] = await spots(app);
  expect(third[1]).toBe(first[1]);
  expect(second[0] - first[0]).toBeCloseTo(first[1] - second[1]);
});

test("the offer to resize does not hide a misspelt firm", async ({ app }) => {
  await app.open({ game: { firms: 2, markets: 1, decisions: 2 } });
  await app.pick("firms.csv", "from,to\nFirm 1,Firm 2\nFrim 2,Firm 1");
  await expect(app.alert).toContainText('did you mean "Firm 2"');
});

test("a network that is connected only both ways is offered that", async ({ app, page }) => {
  await app.open({ game: { firms: 4, markets: 2, decisions: 5 } });
  await app.pick("path.txt", "a b\nb c\nc d");
  await app.press("Make every edge go both ways");
  await expect(page.getByRole("dialog")).toContainText("a hears b");
  await app.press("Apply");
  await expect(app.panel("Who hears whom")).toContainText("Every graph is strongly connected");
});

test("a project asks which of its networks to read, and a signed one is offered without its weights", async ({
  app,
  page,
}) => {
  await app.open({});
  const network = (title, arcs) => `*Network ${title}\n*Vertices 3\n*Arcs\n${arcs}\n`;
  await app.pick("class.paj", network("advice", "1 3") + network("liking", "1 2 -1\n2 3 1\n3 1 2"));
  await expect(app.alert).toContainText("1 “advice”, 2 “liking”");
  await page.getByLabel("Number of the network to read").fill("2");
  await app.press("Read it without its weights");
  await expect(page.getByLabel("Ignore the weights")).toBeChecked();
  await app.press("Resize the market to 3 firms");
  await app.press("Apply");
  expect((await app.scenario()).network.graphs?.[0].join(" ")).toBe("0,1 1,2 2,0");
});

test("clusters keep still while edges change; they zoom, pan, show neighbours, and go back on a circle", async ({
  app,
  page,
}) => {
  await app.open({ network: { kind: "clusters" } }, { iteration: 3 });
  await expect(page.locator("main .node")).toHaveCount(20);
  const before = await spots(app);
  await app.press("Step");
  await expect(app.status).toHaveText("Paused at iteration 4");
  expect(await spots(app)).toEqual(before);

  await app.button("Firm 7").hover();
  const simulation = lab.create({ network: { kind: "clusters" } });
  simulation.seek(4);
  const near = new Set(
    simulation
      .graph()
      .edges.filter((edge) => edge.includes(6))
      .flat(),
  );
  await expect(page.locator("main .node:not(.faded)")).toHaveCount(near.size);

  const width = async () => (await spots(app))[10][0] - (await spots(app))[0][0];
  await app.press("Zoom in");
  expect(await width()).toBeCloseTo(1.6 * (before[10][0] - before[0][0]));
  const [[x]] = await spots(app);
  const box = await page.locator("main .digraph").boundingBox();
  await page.mouse.move(box.x + 200, box.y + 100);
  await page.mouse.down();
  await page.mouse.move(box.x + 240, box.y + 100);
  await page.mouse.up();
  expect((await spots(app))[0][0]).toBeCloseTo(x + 40);
  await app.press("Show all");
  expect(await spots(app)).toEqual(before);

  await app.press("Menu of Who hears whom");
  await app.press("Draw on a circle");
  expect(await width()).toBeCloseTo(0); // the first is above the eleventh
  expect((await app.view()).circle).toBe(true);
});

test("moving agents are drawn where they are, and their connectivity is a measurement", async ({ app, page }) => {
  await app.open({}, { iteration: 5 });
  await app.field("Network").selectOption("moving");
  await expect(app.field("Radio ranges")).toHaveValue("0.25, 0.5");
  await expect(app.panel("Who hears whom")).toContainText("Measured on the first");
  const comparison = lab.compare({ network: { kind: "moving" } });
  comparison.seek(5);
  const square = await page
    .locator(".ground rect")
    .evaluate((rect) => ["x", "width"].map((name) => Number(rect.getAttribute(name))));
  const drawn = (await spots(app)).map(([x]) => ((x - square[0]) / square[1]).toFixed(6));
  expect(drawn).toEqual(comparison.frame().radios.map(({ x }) => x.toFixed(6)));
});

test("the file dialog outlasts a garbage collection", async ({ app, page }) => {
  await app.open({ game: { firms: 2, markets: 1, decisions: 2 } }, { iteration: 1 });
  await page.evaluate(() => {
    // Playwright's own hold on a chooser would keep it alive.
    HTMLInputElement.prototype.click = function () {
      delete HTMLInputElement.prototype.click;
      window.asking = new WeakRef(this);
    };
  });
  await app.press("File");
  await app.press("Open a file…");
  await page.requestGC();
  expect(await page.evaluate(() => window.asking.deref()?.isConnected)).toBe(true);
});
