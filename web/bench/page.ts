import { chromium, type Page } from "@playwright/test";
import { chromiumLaunch, startHost } from "../support/host.ts";
import type { Benchmark, Finding } from "./measure.ts";

const startUp = 2000;
const watched = 10_000;

/** The tasks of more than 50 ms that the browser reports on the page's main thread, after its first drawings and during them. */
async function longTasks(page: Page, what: string, atMost?: number): Promise<Finding> {
  const tasks = await page.evaluate(async (time) => {
    const [seen, start]: [{ at: number; duration: number }[], number] = [[], performance.now()];
    const note = ({ startTime, duration }: PerformanceEntry) => seen.push({ at: startTime - start, duration });
    new PerformanceObserver((list) => list.getEntries().map(note)).observe({ type: "longtask" });
    await new Promise((resolve) => setTimeout(resolve, time));
    return seen;
  }, startUp + watched);
  const [early, later] = [tasks.filter(({ at }) => at < startUp), tasks.filter(({ at }) => at >= startUp)];
  const listed = (some: typeof tasks) => some.map(({ duration }) => `${duration} ms`).join(", ") || "none";
  const detail = `${listed(later)}; in the ${startUp / 1000} s of start-up before, ${listed(early)}; ${await page.getByRole("status").textContent()}`;
  return { what: `main-thread tasks over 50 ms in ${watched / 1000} s, ${what}`, value: later.length, atMost, detail };
}

export const page: Benchmark = async function* ({ lab }) {
  const [host, browser] = await Promise.all([startHost(), chromium.launch(chromiumLaunch)]);
  const large = { firms: 200, markets: 70, decisions: 320 };
  for (const [what, link, speed] of [
    ["playing 20 firms", lab.encodeLink({})],
    ["playing 200 firms", lab.encodeLink({ game: large })],
    ["200 firms flat out", lab.encodeLink({ game: large, stop: { rule: "none" } }), "Flat out"],
    ["during trials", lab.encodeLink({}, { tab: "experiments", experiment: "trials", trials: 20_000 })],
  ] as const) {
    const tab = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await tab.goto(host.url + link);
    await tab.locator(".chart svg").first().waitFor();
    await tab.evaluate(() => navigator.serviceWorker.ready);
    if (what === "playing 20 firms")
      yield { what: "first visit, uncompressed host, MB", value: host.bytesSent / 1e6, atMost: 2.8 };
    if (speed) await tab.getByLabel("Speed").selectOption(speed);
    yield longTasks(tab, what, what.startsWith("playing") ? 0 : undefined);
    await tab.close();
  }
  await browser.close();
  host.close();
};
