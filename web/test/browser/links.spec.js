import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { convergedText, expect, firstVisit, lab, meanwhile, test } from "./fixtures.js";

test("a copied link gives the same run elsewhere, and Back undoes a change @firefox", async ({
  app,
  page,
  elsewhere,
}) => {
  await app.open({});
  await app.press("Run to end");
  await app.type("Momentum β", "0.6");
  const changed = convergedText({ algorithm: { beta: 0.6 } });
  await expect(app.status).toHaveText(changed);
  const copied = await app.watchClipboard();
  await app.press("Copy link");
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await copied();
  expect(await app.settled()).toBe(link);

  const other = await elsewhere(link);
  await other.press("Run to end");
  await expect(other.status).toHaveText(changed);
  await page.bringToFront();

  await page.goBack();
  await expect(app.status).toHaveText(convergedText({}));
  await expect(app.field("Momentum β")).toHaveValue("0.5");
  await page.goForward();
  await expect(app.status).toHaveText(changed);
});

firstVisit("a cut-off link gets a message, and no other run", async ({ app, page, host }) => {
  const url = host.url + lab.encodeLink({ seed: 2 }).slice(0, -3);
  await page.goto(url);
  await app.started();
  await expect(app.alert).toContainText("damaged or cut off");
  await expect(app.status).toHaveCount(0);
  expect(page.url()).toBe(url);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.button("Open the paper’s experiment instead").click();
  await meanwhile(app.status).toHaveText(/Running/);
  await app.press("Pause");
  await expect(app.alert).toHaveCount(0);
});

test("a view beyond the limits is refused by name, and not drawn", async ({ app, page }) => {
  await app.open({}, { tab: "experiments", experiment: "trials", trials: 2, algorithms: Array(20_000).fill({}) });
  await expect(app.alert).toContainText("“algorithms” has 20,000 entries");
  expect(await page.locator(".methods fieldset").count()).toBeLessThan(4);
});

firstVisit("the standalone file works from file://, experiments included @firefox", async ({ app, page }) => {
  await page.goto(pathToFileURL(resolve("dist/dnehb-standalone.html")).href + lab.encodeLink({ seed: 4 }));
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({ seed: 4 }));
  await app.type("Seed", "5");
  expect((await app.scenario()).seed).toBe(5);
  await app.press("Experiments");
  await app.press("Momentum");
  await expect(app.status).toHaveText(/Finished: 6 runs/);
});
