import { readFileSync } from "node:fs";
import { drive, expect, firstVisit as test } from "./fixtures.js";

const workbook = readFileSync("web/page/engine/testdata/plain.xlsx");
/** The last name of a cache in offline.js. The first is in its copy of the shell, which is held to a hash. */
const ownCache = /dnehb-[0-9a-f]{10}(?!.*dnehb-[0-9a-f]{10})/s;

async function importWorkbook(app) {
  await app.pick("firms.xlsx", workbook);
  await app.press("Apply");
  expect((await app.scenario()).game.upper).toEqual([0.5, 0.5, 0.5]);
}

test("the workbook reader comes on first use, and stays offline through an update", async ({ page, host }) => {
  const app = drive(page, host);
  let [asked, refusing, release] = [0, true, "$&"];
  host.tamper = (name, reply) => {
    if (name === "offline.js") return { body: String(reply.body).replace(ownCache, release) };
    if (!name.startsWith("workbook-")) return reply;
    asked++;
    return refusing ? { status: 503, body: "" } : reply;
  };
  await app.open({ seed: 6 });
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect(asked).toBe(0);

  await app.pick("firms.xlsx", workbook);
  await expect(app.alert).toContainText(/fetched on first use.*answered 503/);
  await page.keyboard.press("Escape");
  refusing = false;
  await importWorkbook(app);
  expect([asked, (await app.scenario()).seed]).toEqual([2, 6]);

  release = "dnehb-next";
  await page.evaluate(async () => {
    const replaced = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
    await (await navigator.serviceWorker.ready).update();
    await replaced;
    for (const name of await caches.keys()) if (name !== "dnehb-next") await caches.delete(name);
  });
  host.close();
  await page.goto("about:blank");
  await app.open({ seed: 7 });
  await importWorkbook(app);
});

test("the single file carries the workbook reader", async ({ page }) => {
  const app = drive(page, { url: new URL("../../../dist/dnehb-standalone.html", import.meta.url).href });
  await app.open({ seed: 6 });
  await importWorkbook(app);
});
