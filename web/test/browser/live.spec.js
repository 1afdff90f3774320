import { convergedText, expect, firstVisit, lab, meanwhile, test } from "./fixtures.js";

firstVisit(
  "it opens playing the paper's experiment, with still nodes and changing edges @firefox",
  async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await app.follow();
    await meanwhile(app.status).toHaveText(/Running at iteration [1-9]/);
    const places = () =>
      page.locator(".node").evaluateAll((nodes) => nodes.map((node) => node.getAttribute("transform")));
    const edges = page.locator(".edges .shafts").first();
    await meanwhile(page.locator(".node")).toHaveCount(20); // they are drawn once their panel has been measured
    const [placesBefore, edgesBefore] = [await places(), await edges.getAttribute("d")];
    await meanwhile(edges).not.toHaveAttribute("d", edgesBefore);
    expect(await places()).toEqual(placesBefore);
    for (const method of ["DNE-HB", "DNE", "Perron (α/m)"])
      await meanwhile(app.panel("Error").getByText(method, { exact: true })).toBeVisible();
    await app.field("Speed").selectOption("Flat out");
    await expect(app.status).toHaveText(convergedText({}));
    await expect(app.button("Play")).toBeVisible();
  },
);

test.describe("the live view", () => {
  test("the transport works @firefox", async ({ app }) => {
    await app.open({}, { iteration: 0 });
    await expect(app.status).toHaveText("Paused at iteration 0");
    await app.press("Step");
    await app.press("Step");
    await expect(app.status).toHaveText("Paused at iteration 2");
    await app.press("Run to end");
    await expect(app.status).toHaveText(convergedText({}));
    await app.field("Timeline").fill("500");
    await expect(app.status).toHaveText("Paused at iteration 500");
    await app.press("Reset");
    await expect(app.status).toHaveText("Paused at iteration 0");
    await app.field("Speed").selectOption("20 a second");
    await app.button("Play").click();
    await meanwhile(app.status).toHaveText(/Running at iteration [1-9]/);
    await app.press("Pause");
    await expect(app.status).toHaveText(/Paused/);
  });

  test("each control changes the finished run at once @firefox", async ({ app }) => {
    await app.open({});
    await app.press("Run to end");
    const expectRun = async (scenario) => {
      expect(await app.scenario()).toEqual(lab.validate(scenario));
      await expect(app.status).toHaveText(convergedText(scenario));
    };
    await app.type("Step size α", "0,02");
    await app.type("Seed", "4");
    await app.field("Network").selectOption("Moving star");
    await app.field("Weights").selectOption("Lazy");
    await app.field("Stop rule").selectOption("Distance");
    await app.type("Firms", "3");
    const scenario = {
      seed: 4,
      game: { firms: 3, markets: 1, decisions: 3 },
      network: { kind: "star", weights: "lazy" },
      stop: { rule: "distance" },
    };
    await expectRun({ ...scenario, algorithm: { alpha: 0.02 } });
    await app.field("β per firm").check();
    await app.type("β of Firm 2", "0.1");
    await expectRun({ ...scenario, algorithm: { alpha: 0.02, beta: [0.5, 0.1, 0.5] } });
  });

  test("a change that leaves the user's network behind offers to drop it", async ({ app }) => {
    await app.open({ network: { kind: "sequence", graphs: [[[0, 9]]] } }, { iteration: 1 });
    await app.type("Firms", "4");
    await expect(app.alert).toContainText("does not fit your network");
    await app.press("Drop my network");
    expect(await app.scenario()).toMatchObject({ game: { firms: 4 }, network: { kind: "shuffled-cycle" } });
  });

  test("an invalid value is marked, and the last good run stays @firefox", async ({ app }) => {
    await app.open({});
    await app.press("Run to end");
    for (const [typed, words] of [
      ["-1", "found -1; it must be a number above 0"],
      ["fast", 'found "fast"'],
    ]) {
      await app.type("Step size α", typed);
      await expect(app.alert).toContainText(words);
      await expect(app.field("Step size α")).toHaveAttribute("aria-invalid", "true");
      await expect(app.status).toHaveText(convergedText({}));
      expect((await app.scenario()).algorithm.alpha).toBe(0.01);
    }
    await app.type("Step size α", "0.03");
    await expect(app.status).toHaveText(convergedText({ algorithm: { alpha: 0.03 } }));
    await expect(app.alert).toHaveCount(0);
  });

  test("it says why a run failed, and who is cut off", async ({ app, page }) => {
    const pair = [
      [1, 2],
      [2, 1],
    ];
    await app.open({ network: { kind: "sequence", graphs: [pair] }, stop: { maxIterations: 9 } });
    await app.press("Run to end");
    await expect(app.status).toContainText("Stopped");
    await expect(page.locator(".status-detail")).toContainText("never connects everyone");
    await expect(page.getByText("Never connected: Firm 1, Firm 4")).toBeVisible();
  });

  test("markets show quantities, prices and profits, and names stay text @firefox", async ({ app, page }) => {
    const firm = (name) => ({ name, markets: [0], Q: [0.5], q: [2] });
    const hostile = "<img src=x onerror=alert(1)>";
    await app.open({
      game: { kind: "cournot", markets: [{ intercept: 14, slope: 1 }], firms: [firm(hostile), firm("B")] },
    });
    await app.press("Run to end");
    await expect(app.panel("Markets").getByRole("row")).toHaveText([
      `Market${hostile}Bprice`,
      "Market 1338",
      "profit13.513.5",
    ]);
    await expect(page.locator("img")).toHaveCount(0);
  });
});
