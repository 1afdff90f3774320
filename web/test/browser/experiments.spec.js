import { convergedText, expect, firstVisit, lab, meanwhile, test } from "./fixtures.js";

const experiment = (name, settings) => ({ tab: "experiments", experiment: name, ...settings });

test("the paper's table takes one click, and a trial opens in the live view", async ({ app, page }) => {
  await app.open({});
  await app.press("Experiments");
  await app.press("The paper’s table");
  await expect(app.status).toHaveText(/Finished: 4,000 runs/);
  await expect(page.getByRole("row", { name: /^DNE-HB, α = 0.01/ }).first()).toContainText(
    /1,043\.0.*1,006\.56\+3\.6%/,
  );
  await app.field("Order").selectOption("By seed");
  await page.getByRole("button", { name: "open seed 3, DNE, α = 0.01" }).click();
  await expect(app.status).toHaveText(convergedText({ seed: 3, algorithm: { name: "dne" } }));
  expect(await app.view()).not.toHaveProperty("tab");
  await page.goBack();
  await expect(app.status).toHaveText(/Finished: 4,000 runs/);
});

test("an experiment has a link, and exports its runs, table and chart", async ({ app, page, elsewhere }) => {
  await app.open({ seed: 5 }, experiment("trials"));
  await app.type("Trials", "12");
  await page.getByRole("group", { name: "Method 1" }).getByLabel("β").fill("0.9");
  await expect(app.table("Summary")).toContainText("12 diverged");
  await expect(app.status).toHaveText(/Finished: 24 runs/);

  expect(await app.view()).toMatchObject({ trials: 12, algorithms: [{ beta: 0.9 }, {}] });
  const other = await elsewhere(await app.settled());
  await expect(other.status).toHaveText(/Finished: 24 runs/);
  await expect(other.table("Summary")).toContainText("12 diverged");
  await page.bringToFront();

  const plain = lab.run({ seed: 6, algorithm: { name: "dne" } }).iteration;
  expect(String(await app.saved("Export", "CSV"))).toContain(`\r\n6,dne,0.01,0,,converged,${plain},0\r\n`);
  expect(JSON.parse(await app.saved("Export", "JSON")).result.results[1].iterations[1]).toBe(plain);
  expect(String(await app.saved("Export", "LaTeX table"))).toMatch(
    /^\\begin\{tabular\}[ -~\n]*95\\% interval[ -~\n]*\$\\alpha\$ = 0.01[ -~\n]*$/,
  );
  expect(String(await app.saved("Menu of Histogram", "Save as SVG"))).toMatch(/^<svg[\s\S]*>iterations needed</);
  expect((await app.saved("Menu of Histogram", "Save as PNG")).readUInt32BE(16)).toBe(1760);
});

test("a run's trajectory saves as CSV", async ({ app }) => {
  await app.open({});
  await app.press("Menu of Error");
  const rows = String(await app.saved("Save the run as CSV"))
    .trim()
    .split("\r\n");
  const end = lab.run({});
  expect(rows).toHaveLength(end.iteration + 2);
  expect(rows.at(-1).split(",").map(Number)).toEqual([
    end.iteration,
    end.consensusError,
    end.distance,
    end.residual,
    end.stateDifference,
    ...end.actions,
  ]);
});

firstVisit("the finished trials stay after Cancel, and after a worker dies", async ({ app, page }) => {
  await app.follow({}, experiment("trials", { trials: 50_000 }));
  await meanwhile(app.table("Summary")).toContainText("converged");
  await app.press("Cancel");
  await expect(app.status).toHaveText(/Cancelled after [1-9]/);
  await expect(app.table("Summary")).toContainText("converged");
  await Promise.all(
    page
      .workers()
      .slice(1)
      .map((helper) => helper.waitForEvent("close")),
  );
  expect(page.workers()).toHaveLength(1);

  await app.button("Run again").click();
  await meanwhile(app.status).toHaveText(/^[1-9]/);
  const [, helper] = page.workers(); // the first is the page's own engine
  await helper.evaluate(() => void setTimeout(() => self.close()));
  await expect(app.alert).toContainText("A worker died");
  await expect(app.table("Summary")).toContainText("converged");
});

test("dragging the marker over the map moves the live run", async ({ app, page }) => {
  await app.open({}, experiment("stability"));
  await expect(app.status).toHaveText(/Finished: 1,024 runs/);
  await page.locator(".marker").hover();
  const box = await page.locator(".map-field").boundingBox();
  await page.mouse.down();
  await page.mouse.move(box.x + (2 / 3) * box.width, box.y + 0.1 * box.height, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByText("α = 0.1, β = 0.9: diverged")).toBeVisible();
  expect((await app.scenario()).algorithm).toEqual({ name: "dne-hb", alpha: 0.1, beta: 0.9 });
  await expect(app.status).toHaveText(/Finished: 1,024 runs/);
});

test("Tune applies its answer with a click", async ({ app }) => {
  await app.open({}, experiment("tune"));
  await app.button("Apply").click();
  const { alpha, beta } = await lab.tune({});
  await expect(app.status).toHaveText(convergedText({ algorithm: { alpha, beta } }));
});

test("the momentum figure and the network comparison show what diverges", async ({ app, page }) => {
  await app.open({}, experiment("momentum"));
  await expect(page.getByText("β = 0.8 (diverges)")).toBeVisible();
  await app.press("Networks");
  await expect(page.getByRole("row", { name: "Fixed cycle, uniform" })).toContainText("10 diverged");
  await expect(app.panel("Networks compared").getByText("DNE-HB failed")).toHaveCount(3);
});

test("on a phone, how the runs ended needs no sideways scrolling", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open({ algorithm: { beta: 0.9 } }, experiment("trials", { trials: 4 }));
  const ending = app.table("Summary").getByText("4 diverged");
  await expect(ending).toBeVisible();
  const { x, width } = await ending.boundingBox();
  expect(x + width).toBeLessThan(390);
});
