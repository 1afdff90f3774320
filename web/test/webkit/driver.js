// As much of WebDriver as the tests need. Playwright cannot drive the system's own WebKit.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { untilSettled } from "../settled.js";

const patience = 90_000;

/** The driver does not say when it has begun to listen. */
async function listening(address) {
  for (const deadline = Date.now() + patience; Date.now() < deadline; await pause(100))
    if (await fetch(`${address}/status`).catch(() => false)) return;
  throw new Error("WebKitWebDriver did not start");
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export async function startWebKit() {
  const port = await freePort();
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" }; // with no GPU, OpenGL is emulated
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { stdio: "ignore", env });
  let base = `http://127.0.0.1:${port}`;
  async function send(method, path, content) {
    const reply = await fetch(base + path, { method, body: content && JSON.stringify(content) });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${path}: ${value.message || value.error}`);
    return value;
  }
  await listening(base);
  const timeouts = { implicit: patience, script: patience };
  base += `/session/${(await send("POST", "/session", { capabilities: { alwaysMatch: { timeouts } } })).sessionId}`;
  await send("POST", "/window/rect", { width: 1366, height: 900 });
  const element = async (value) =>
    `/element/${Object.values(await send("POST", "/element", { using: "xpath", value }))[0]}`;
  const evaluate = (work, ...args) => send("POST", "/execute/sync", { script: `return (${work})(...arguments)`, args });
  return {
    evaluate,
    /** A link within the page that is open loads nothing again. */
    async open(url) {
      await send("POST", "/url", { url });
    },
    async press(name) {
      await evaluate(untilSettled);
      await send("POST", `${await element(`//button[normalize-space()="${name}"]`)}/click`, {});
    },
    type: async (path, text) => send("POST", `${await element(path)}/value`, { text }),
    /** Gives the address, once the page is settled. */
    settled: () => evaluate(untilSettled),
    async textsOf(role) {
      await evaluate(untilSettled);
      return evaluate((name) => [...document.querySelectorAll(`[role=${name}]`)].map((one) => one.textContent), role);
    },
    screenshot: async () => Buffer.from(await send("GET", "/screenshot"), "base64"),
    close: () => send("DELETE", "").finally(() => driver.kill()),
  };
}
