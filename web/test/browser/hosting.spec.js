import { readFileSync } from "node:fs";
import { assertCompiles } from "../pdflatex.js";
import { convergedText, drive, expect, firstVisit, lab, meanwhile, test } from "./fixtures.js";

async function runs(app) {
  await app.press("Step");
  await expect(app.status).toHaveText("Paused at iteration 1");
}

firstVisit(
  "the first visit shows progress, opens paused for less motion, and takes at most 2.8 MB",
  async ({ app, host, page }) => {
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    host.tamper = (name, reply) => (name.startsWith("engine-") ? held.then(() => reply) : reply);
    await page.goto(host.url);
    await meanwhile(page.getByRole("progressbar")).toBeVisible();
    release();
    await expect(app.status).toHaveText("Paused at iteration 0");
    await expect(app.button("Play")).toBeVisible();
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await app.press("Run to end");
    await expect(app.status).toHaveText(convergedText({}));
    await page.evaluate(() => navigator.serviceWorker.ready);
    expect(host.bytesSent).toBeLessThanOrEqual(2_800_000); // from a host that does not compress, offline copy included
  },
);

firstVisit("it works from a host that has the browser inflate .zst files", async ({ app, host }) => {
  host.tamper = (name, reply) =>
    name.endsWith(".zst") ? { ...reply, headers: { "Content-Encoding": "zstd" } } : reply;
  await app.open();
  await runs(app);
});

for (const [file, reply, words] of [
  [/^engine-/, { status: 404, body: "" }, "the server answered 404"],
  [/^engine-/, { body: "<html>a login page</html>" }, "is damaged"],
  [/^worker-/, { status: 404, body: "" }, "worker-"],
  [/^page-/, { body: "// cut off" }, "something else in its place"],
]) {
  firstVisit(`it says so when it cannot load: ${words}`, async ({ host, page }) => {
    host.tamper = (name, usual) => (file.test(name) ? reply : usual);
    await page.goto(host.url);
    await meanwhile(page.getByRole("alert")).toContainText(words);
  });
}

firstVisit("the page's policy refuses a script that is not the lab's", async ({ host, page }) => {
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
  await meanwhile(app.alert).toContainText("has been restarted");
  await app.type("Momentum β", "0.4");
  await expect(app.status).toHaveText(convergedText({ seed: 8, algorithm: { beta: 0.4 } }));
});

firstVisit("a half-written file is never kept, and a bad copy in the browser is replaced", async ({ host, page }) => {
  const kept = () =>
    page.evaluate(
      async () =>
        (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))).flat().length,
    );
  host.tamper = (name, reply) => (name.startsWith("engine-") ? { body: reply.body.subarray(0, 900_000) } : reply);
  await page.goto(host.url);
  await meanwhile(page.getByRole("alert")).toContainText("in the middle of an update");
  expect(await kept()).toBe(0);

  host.tamper = (_, reply) => reply;
  await page.reload();
  await page.evaluate(async () => {
    await navigator.serviceWorker.ready;
    const cache = await caches.open((await caches.keys())[0]);
    for (const request of await cache.keys()) await cache.put(request, new Response("<html>not found</html>"));
  });
  // The page registers its service worker once it has kept its files.
  await page.addInitScript(() => {
    const { serviceWorker } = navigator;
    const register = serviceWorker.register.bind(serviceWorker);
    window.filesKept = new Promise((resolve) => {
      serviceWorker.register = (script) => register(script).finally(resolve);
    });
  });
  await page.reload();
  await runs(drive(page, host));
  await page.evaluate(() => window.filesKept);
  expect(await kept()).toBe(3);
});

firstVisit("the service worker keeps no file that fails its hash", async ({ host, page }) => {
  host.tamper = (name, reply) => (/^(blank|engine-)/.test(name) ? { body: "<title>a fallback page</title>" } : reply);
  await page.goto(`${host.url}blank.html`);
  const end = await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register("offline.js");
    await new Promise((resolve) => installing.addEventListener("statechange", resolve));
    return [installing.state, (await (await caches.open((await caches.keys())[0])).keys()).length];
  });
  expect(end).toEqual(["redundant", 0]);
});

for (const policy of [
  "script-src 'self'",
  "default-src 'self'",
  "style-src 'self'",
  "script-src 'self' 'unsafe-inline'",
  "script-src 'self' 'unsafe-inline' blob:",
]) {
  firstVisit(`a host's policy "${policy}" is named as the cause`, async ({ host, page }) => {
    host.tamper = (_, reply) => ({ ...reply, headers: { "Content-Security-Policy": policy } });
    await page.goto(host.url);
    await meanwhile(page.getByRole("alert")).toContainText("Content-Security-Policy forbids it");
    await meanwhile(page.getByText("Loading the lab")).toBeHidden();
  });
}

firstVisit("the policy that the page and the manual ask for is enough to run and to save", async ({ host, page }) => {
  const app = drive(page, host); // the fixture would count the tab's icon, which the policy blocks, as a fault
  const [, asked] = (await (await fetch(host.url)).text()).match(/must allow (script-src.*?)\. /);
  expect(readFileSync("docs/hosting.md", "utf8")).toContain(`\`${asked}\``);
  host.tamper = (_, reply) => ({ ...reply, headers: { "Content-Security-Policy": `default-src 'none'; ${asked}` } });
  const players = [
    { name: "[Nedić]", vars: ["q₁"], payoff: "(Δ − q₁ − q₂)·q₁" },
    { name: "* 中 & 😀", vars: ["q₂"], payoff: "(Δ − q₁ − q₂)·q₂" },
  ];
  await app.open({ game: { kind: "formula", let: { Δ: 9 }, players } }, { tab: "experiments", experiment: "whatIf" });
  await expect(app.status).toHaveText(/Finished/);
  await page.evaluate(() => navigator.serviceWorker.ready);
  const table = String(await app.saved("Export", "LaTeX table"));
  expect(table).toContain("$\\Delta$ & q$_{1}$");
  assertCompiles([table]);
  const png = await app.saved("Menu of The equilibrium", "Save as PNG");
  expect(png.length).toBeGreaterThan(50_000); // a blank one is smaller
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

firstVisit("a folder's address works without its slash, link and all", async ({ host, page }) => {
  let shells = 0;
  host.tamper = (name, reply) => (name === "index.html" && shells++ > 0 ? { status: 500, body: "" } : reply);
  await page.goto(host.url.slice(0, -1) + lab.encodeLink({ seed: 6 }));
  await runs(drive(page, host));
  expect(page.url()).toBe(host.url + lab.encodeLink({ seed: 6 }));
});

firstVisit("a visit during an update costs the offline copy nothing", async ({ host, page }) => {
  await page.goto(host.url);
  await page.evaluate(() => navigator.serviceWorker.ready);
  host.tamper = (name, { body }) => ({
    body:
      name === "index.html"
        ? String(body)
            .replace(/<meta http-equiv.*/, "")
            .replace(/page-\w{10}/, "page-0123456789")
        : "<p>not here",
  });
  await page.reload();
  await meanwhile(page.getByRole("alert")).toContainText("page-0123456789");
  host.close();
  await page.reload();
  await runs(drive(page, host));
});

firstVisit("on a host that refuses .zst, the single file takes over", async ({ host, page }) => {
  host.tamper = (name, reply) => (name.endsWith(".zst") ? { status: 404, body: "" } : reply);
  const app = drive(page, host);
  await app.open({ seed: 6 });
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({ seed: 6 }));
});

for (const flags of ["allow-scripts", "allow-scripts allow-same-origin"]) {
  firstVisit(
    `in a sandbox with ${flags} it runs, and shows the link and the files that it may not give`,
    async ({ host, page }) => {
      const link = lab.encodeLink({ seed: 7 }, { tab: "experiments", experiment: "momentum" });
      const body = `<iframe sandbox="${flags}" width="1200" height="600" src="${host.url}?embed=1${link}"></iframe>`;
      host.tamper = (name, reply) => (name === "course.html" ? { body } : reply);
      await page.goto(`${host.url}course.html`);
      const framed = drive(page, host, page.frameLocator("iframe"));
      await framed.started();
      await expect(framed.status).toHaveText(/Finished: 6 runs/);
      await framed.press("Open in the lab");
      expect(lab.decodeLink(await framed.field("Link").inputValue()).seed).toBe(7);
      await framed.press("Close");

      await framed.press("Export");
      await framed.press("CSV");
      await expect(framed.field("The file’s content")).toHaveValue(/^beta,iteration/);
      await framed.press("Copy the text");
      await expect(framed.button("Copied")).toBeVisible();
      await framed.press("Close");
      await framed.press("Menu of Error by momentum");
      await framed.press("Save as PNG");
      await page.goto(await framed.field("The file’s content").inputValue());
      expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBe(1760);
    },
  );
}

test("About leads to the paper and to the manual, whose links all arrive", async ({ app, page, host }) => {
  await app.open({});
  await app.press("About");
  await expect(page.getByRole("dialog")).toContainText("Nedić");
  const first = await page.getByRole("link", { name: "The manual" }).evaluate((link) => link.href);
  const links = new Set([first]);
  for (const link of links) {
    const [address, anchor] = link.split("#");
    const text = await (await fetch(address)).text();
    if (!address.startsWith(`${host.url}manual/`)) {
      if (anchor) expect(lab.decodeLink(link).version).toBe(1);
      expect(text, link).toContain("Loading the lab");
      continue;
    }
    expect(text, link).toContain(anchor ? `id="${anchor}"` : "<h1");
    for (const [, href] of text.matchAll(/<a href="([^":]*)"/g)) links.add(new URL(href, address).href);
  }
  expect(links.size).toBeGreaterThan(20);
});
