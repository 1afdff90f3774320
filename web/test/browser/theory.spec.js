import { expect, lab, meanwhile, test } from "./fixtures.js";

const theory = { tab: "theory" };

test("the paper's experiment is not certified but converges, and one click certifies it", async ({ app, page }) => {
  await app.open({}, theory);
  await expect(app.status).toHaveText("Not certified, but converging");
  for (const name of [
    "Theorem 1 as published",
    "certified (corrected)",
    "really stable (measured)",
    "predicted slope",
  ]) {
    await expect(page.getByText(name, { exact: true })).toBeVisible();
  }
  await expect(page.getByText("extremes over its first 256 graphs")).toBeVisible();
  await app.press("Run to end");
  await expect(page.getByText("It has held for all 1,061 steps")).toBeVisible();
  await app.press("Reset");
  await app.press("Apply the best certified");
  await expect(app.status).toHaveText("Certified for the first 256 iterations");
  expect((await app.scenario()).algorithm.alpha).toBe(lab.analyze({}).best.alpha);
});

test("node sizes follow π on an unbalanced network", async ({ app, page }) => {
  await app.open({ network: { kind: "cycle", weights: "random" }, algorithm: { beta: 0 } }, theory);
  const { pi } = lab.analyze({ network: { kind: "cycle", weights: "random" } });
  const areas = () =>
    page.locator(".node circle").evaluateAll((nodes) => nodes.map((node) => node.r.baseVal.value ** 2));
  expect((await areas())[0] / (await areas())[1]).toBeCloseTo(pi[0] / pi[1], 3);
});

test("a large analysis shows its progress and can be cancelled", async ({ app }) => {
  await app.follow(
    { game: { firms: 900, markets: 300, decisions: 1400 }, network: { kind: "star" }, stop: { maxIterations: 1 } },
    theory,
  );
  await meanwhile(app.status).toHaveText(/Analysing… \d+%/);
  await app.press("Cancel");
  await expect(app.status).toHaveText("Not finished");
});
