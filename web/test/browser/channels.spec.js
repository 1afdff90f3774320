import { convergedText, expect, lab, meanwhile, test } from "./fixtures.js";

const game = { firms: 4, markets: 2, decisions: 5 };

test("the channel's sliders run at once, and the digraph shows each fault @firefox", async ({ app, page }) => {
  await app.open({ algorithm: { beta: 0.2 } }, { iteration: 7 });
  await page.getByText("Break things").click();
  await app.field("Chance of loss slider").fill("0.3");
  await app.field("Delay slider").fill("2");
  await app.type("Chance of sleep", "0.25");
  const channel = { loss: 0.3, delay: 2, asleep: 0.25 };
  expect((await app.scenario()).channel).toEqual(channel);
  const sim = lab.create(await app.scenario());
  sim.step(7);
  const { lost, edges, asleep } = sim.graph();
  await expect(page.locator(".node.asleep")).toHaveCount(asleep.length);
  await expect(page.locator(".faults text")).toHaveText(edges.map(() => "2"));
  expect((await page.locator(".crosses").getAttribute("d")).match(/M/g)).toHaveLength(lost.length);
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText(await app.scenario()));
  await app.press("Theory");
  await expect(page.locator(".status-detail")).toContainText(
    "the channel has lost messages and delays and sleeping agents",
  );
});

test("the league ranks, exports, and runs an entry", async ({ app }) => {
  const title = "<(Mine)> & 100%";
  await app.open(
    { game, algorithm: { name: "rule", title, rule: "v = relay(z)\nz' = v - 2*alpha*grad(v)" } },
    { tab: "experiments", experiment: "league", trials: 6 },
  );
  await expect(app.status).toHaveText(/^Finished/);
  await expect(app.panel("Standings").getByRole("row")).toHaveCount(14);
  await app.field("Rank").selectOption("numbersSent");
  await expect(app.panel("Median error").getByText("numbers sent")).toBeVisible();
  expect(String(await app.saved("Export", "LaTeX table"))).toContain("\\textless{}(Mine)\\textgreater{} \\& 100\\%");
  expect(
    String(await app.saved("Export", "CSV"))
      .trim()
      .split(/\r\n|\n(?=[^z])/),
  ).toHaveLength(14);
  const svg = String(await app.saved("Menu of Median error", "Save for a journal, as SVG"));
  expect(svg).toContain("&#60;(Mine)&#62; &#38; 100%");
  expect(new Set(svg.match(/#[0-9a-f]{6}/g))).toEqual(new Set(["#000000", "#cccccc", "#e0e0e0", "#ffffff"]));
  const pdf = String(await app.saved("Menu of Median error", "Save for a journal, as PDF"));
  expect(pdf.slice(Number(pdf.match(/startxref\n(\d+)/)[1]))).toMatch(/^xref/);
  await app.press("DNE-HB");
  await expect(app.status).toHaveText(/^Converged/);
  expect((await app.scenario()).stop.rule).toBe("distance");
});

test("a cancelled league keeps what it has", async ({ app }) => {
  await app.follow({ channel: { noise: 0.001 }, game }, { tab: "experiments", experiment: "league", trials: 1000 });
  await meanwhile(app.panel("Standings")).toBeVisible();
  await app.press("Cancel");
  await expect(app.status).toHaveText(/^Cancelled/);
  await expect(app.panel("Standings").getByRole("row")).toHaveCount(13);
});

test("the sweep says where a method breaks, and travels in the link", async ({ app }) => {
  await app.open({ game, algorithm: { beta: 0.6 } }, { tab: "experiments", experiment: "robustness", trials: 2 });
  await app.type("Values", "0, 10");
  expect((await app.view()).values).toEqual([0, 10]);
  await app.reopen();
  await expect(app.panel("Means").getByRole("row")).toHaveCount(3);
  await app.press("2 of 2 diverge");
  await expect(app.status).toHaveText(/^Diverged/);
  expect((await app.scenario()).channel).toEqual({ delay: 10 });
});
