import { chromiumLaunch } from "../support/host.ts";

/** Tests wait for a state and time nothing, so this only ends one that is stuck. */
const patience = 90_000;

/**
 * For each profile, Chromium would load the pages of its own toolbar, and a spare process. This list replaces
 * Playwright's, so it also names the features that call out to the network.
 */
const unwanted = [
  "InitialWebUI WebUIOmniboxAimPopup WebUIOmniboxPopup WebUIReloadButton PreloadTopChromeWebUI SpareRendererForSitePerProcess",
  "AimEnabled DialMediaRouteProvider HttpsUpgrades MediaRouter NetworkTimeServiceQuerying OptimizationHints Translate",
].flatMap((names) => names.split(" "));
const args = [
  ...chromiumLaunch.args,
  `--disable-features=${unwanted}`,
  // Tabs in one process share the compiled engine.
  "--process-per-site",
  // Tests are too short to repay the optimising compilers, except in the engine's hottest loops.
  "--js-flags=--no-turbofan --wasm-tiering-budget=500000000",
];

export default {
  testDir: "browser",
  outputDir: "../../.cache/playwright",
  reporter: "list",
  timeout: 3 * patience,
  expect: { timeout: patience },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  projects: [
    {
      // The system's own Firefox, over WebDriver BiDi.
      name: "firefox",
      grep: /@firefox/,
      workers: 1,
      use: { browserName: "firefox", channel: "moz-firefox", launchOptions: { executablePath: process.env.FIREFOX } },
    },
    { name: "chromium", use: { launchOptions: { ...chromiumLaunch, args } } },
  ],
  // With less motion, a run plays only when a test asks for that.
  use: { reducedMotion: "reduce", viewport: { width: 1366, height: 768 }, actionTimeout: patience },
};
