import { chromiumLaunch } from "../support/host.ts";

export default {
  testDir: "browser",
  outputDir: "../../.cache/playwright",
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  use: { launchOptions: chromiumLaunch, viewport: { width: 1366, height: 768 }, actionTimeout: 20_000 },
};
