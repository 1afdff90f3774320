import { test as base } from "@playwright/test";
import { startHost } from "../../support/host.ts";
import { drive, expect } from "./driver.js";

export * from "./driver.js";

/** Holds back each message to a worker, in order, to show up work that the page does not count as unsettled. */
function delayWorkers(milliseconds) {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...message) {
    setTimeout(() => post.apply(this, message), milliseconds);
  };
}

async function lagging(context) {
  if (process.env.LAG) await context.addInitScript(delayWorkers, Number(process.env.LAG));
  return context;
}

/** Collects every error in a page, and every request to another origin. */
function faultsOf(context, host) {
  const faults = [];
  context.on("weberror", (failure) => faults.push(failure.error().stack));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(host.url)) faults.push(request.url());
  });
  return faults;
}

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
async function hosting({}, use) {
  const host = await startHost();
  await use(host);
  host.close();
}

/**
 * A test with a host and a browser profile of its own, which costs seconds. It is for how the lab loads.
 */
export const firstVisit = base.extend({
  host: hosting,
  context: async ({ context }, use) => use(await lagging(context)),
  app: async ({ page, host }, use) => {
    const faults = faultsOf(page.context(), host);
    await use(drive(page, host));
    expect(faults).toEqual([]);
  },
});

/** Leaves the last test's view and run for the list of lessons, which shows neither, and gives what is then on screen. */
async function rest(page, host) {
  await drive(page, host).open({}, { tab: "lessons" });
  return page.evaluate(() => [document.documentElement.dataset.presenting, document.querySelector(".app").outerHTML]);
}

/**
 * A test in a tab that stays open and follows each test's link, so that the engine is loaded once for them all.
 * What a test leaves on screen is cleared by a reload. Unseen, the tab remembers its speed, each experiment's last result,
 * the settings that were last typed, and an editor's texts for the game that they began from: edit a game of your own.
 */
export const test = base.extend({
  host: [hosting, { scope: "worker" }],
  tab: [
    async ({ browser, host }, use, { project }) => {
      const { viewport, reducedMotion, actionTimeout } = project.use;
      const context = await lagging(await browser.newContext({ viewport, reducedMotion }));
      context.setDefaultTimeout(actionTimeout);
      const page = await context.newPage();
      await use({ page, faults: faultsOf(page.context(), host), atRest: await rest(page, host) });
      await context.close();
    },
    { scope: "worker" },
  ],
  // After a failure, Playwright starts another browser.
  page: async ({ tab: { page, faults, atRest }, host, viewport, reducedMotion }, use, { errors }) => {
    await use(page);
    if (errors.length > 0) return;
    host.tamper = (_, reply) => reply;
    for (const other of page.context().pages()) if (other !== page) await other.close();
    await page.evaluate(() => document.querySelector("dialog[open]")?.close());
    if (String(await rest(page, host)) !== String(atRest)) await drive(page, host).reload();
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme: "light", reducedMotion });
    expect(faults.splice(0)).toEqual([]);
  },
  app: ({ page, host }, use) => use(drive(page, host)),
});
