import { convergedText, expect, test } from "./fixtures.js";

test("the first visit takes at most 2.2 MB from a host that does not compress, offline copy included", async ({
  app,
  host,
  page,
}) => {
  await app.open();
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({}));
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect(host.bytesSent).toBeLessThanOrEqual(2_200_000);
});

test("it works from a host that has the browser inflate .zst files", async ({ app, host }) => {
  host.tamper = (name, reply) =>
    name.endsWith(".zst") ? { ...reply, headers: { "Content-Encoding": "zstd" } } : reply;
  await app.open();
  await expect(app.status).toHaveText(/Running/);
});

test("it shows progress while the engine loads", async ({ app, host, page }) => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  host.tamper = (name, reply) => (name.startsWith("engine-") ? held.then(() => reply) : reply);
  await page.goto(host.url);
  await expect(page.getByRole("progressbar")).toBeVisible();
  release();
  await expect(app.status).toHaveText(/Running/);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

for (const [file, reply, words] of [
  [/^engine-/, { status: 404, body: "" }, "the server answered 404"],
  [/^engine-/, { body: "<html>a login page</html>" }, "is damaged"],
  [/^worker-/, { status: 404, body: "" }, "worker did not start"],
  [/^page-/, { body: "// cut off" }, "script is damaged"],
]) {
  test(`it says so when it cannot load: ${words}`, async ({ host, page }) => {
    host.tamper = (name, usual) => (file.test(name) ? reply : usual);
    await page.goto(host.url);
    await expect(page.getByRole("alert")).toContainText(words);
  });
}

test("the page's policy refuses a script that is not the lab's", async ({ host, page }) => {
  await page.goto(host.url);
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.intruded = true" }));
    return "intruded" in window;
  });
  expect(ran).toBe(false);
});

test("a dead engine is restarted, and the scenario kept", async ({ app, page }) => {
  await app.open({ seed: 8 });
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({ seed: 8 }));
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(app.alert).toContainText("has been restarted");
  await app.type("Momentum β", "0.4");
  await expect(app.status).toHaveText(convergedText({ seed: 8, algorithm: { beta: 0.4 } }));
});
