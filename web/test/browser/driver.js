import { readFile } from "node:fs/promises";
import { expect as eventually } from "@playwright/test";
import { untilSettled } from "../settled.js";
import { load } from "../shared.js";

/** The same engine in Node, to make links and to say what the page should show. */
export const lab = await load();

export const convergedText = (scenario) =>
  `Converged after ${lab.run(scenario).iteration.toLocaleString("en-US")} iterations`;

/** The lab is the page itself, or else its one frame. */
const settled = (page) => page.frames().at(-1).evaluate(untilSettled);

/** Playwright looks once before it heeds its timeout. */
const once = eventually.configure({ timeout: 1 });

function matchersOf(locator, negated) {
  return new Proxy(locator, {
    get(_, matcher) {
      if (matcher === "not") return matchersOf(locator, !negated);
      return async (...wanted) => {
        await settled(locator.page());
        await (negated ? once(locator).not : once(locator))[matcher](...wanted);
      };
    },
  });
}

/** Of a locator: waits until the page is settled, and then looks once. */
export const expect = (subject, message) => (subject?.page ? matchersOf(subject, false) : once(subject, message));

/** For what a page shows while it is not settled: as it loads, plays or computes, or when it cannot start. */
export const meanwhile = eventually;

/** The page as a user works it. What it does through `button` and `field` does not wait for the page to settle. */
export function drive(page, host, scope = page) {
  const button = (name) => scope.getByRole("button", { name, exact: true });
  const field = (label) => scope.getByLabel(label, { exact: true });
  const started = () => scope.locator(".app").waitFor();
  async function press(...names) {
    for (const name of names) {
      await button(name).click();
      await settled(page);
    }
  }
  return {
    button,
    field,
    press,
    started,
    status: scope.getByRole("status"),
    alert: scope.getByRole("alert"),
    panel: (name) => scope.getByRole("region", { name, exact: true }),
    table: (name) => scope.getByRole("table", { name }),
    settled: () => settled(page),
    scenario: async () => lab.decodeLink(await settled(page)),
    view: async () => lab.decodeView(await settled(page)) ?? {},
    /** For a link that starts long work. */
    async follow(scenario, view) {
      await page.goto(host.url + (scenario ? lab.encodeLink(scenario, view) : ""));
      await started();
    },
    async open(scenario, view) {
      await this.follow(scenario, view);
      await settled(page);
    },
    /** Goes to the smallest game and the list of lessons, which draws nothing. */
    async leave() {
      await this.open({ game: { firms: 2, markets: 1, decisions: 2 } }, { tab: "lessons" });
    },
    /** Leaves, and comes back by the address: only what the link carries returns. */
    async reopen() {
      const link = await settled(page);
      await this.leave();
      await page.goto(link);
      await settled(page);
    },
    async reload() {
      await settled(page);
      await page.reload();
      await started();
    },
    async type(label, text) {
      await field(label).fill(text);
      await field(label).press("Enter");
      await settled(page);
    },
    /** Stands in for the clipboard, which Firefox does not let a test read. */
    async watchClipboard() {
      await page.evaluate(() => {
        navigator.clipboard.writeText = async (text) => void Object.assign(window, { copiedText: text });
      });
      return () => page.evaluate(() => window.copiedText);
    },
    async pick(name, content) {
      await press("File");
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Open a file…")]);
      await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
      await settled(page);
    },
    /** Gives the file that pressing these buttons saves. */
    async saved(...names) {
      const [file] = await Promise.all([page.waitForEvent("download"), press(...names)]);
      return readFile(await file.path());
    },
  };
}
