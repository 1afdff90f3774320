import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { startHost } from "../../../.cache/host.mjs";
import { bitsOf, load, storedLinks } from "../shared.js";
import { startWebKit } from "./driver.js";

const [lab, host, webkit] = await Promise.all([load(), startHost(), startWebKit()]);
after(() => webkit.close().finally(host.close));

const says = async (words) => assert.equal(String(await webkit.textsOf("status")).slice(0, words.length), words);
const converged = (scenario) => says(`Converged after ${lab.run(scenario).iteration.toLocaleString("en-US")} `);
const viewInAddress = async () => lab.decodeView(await webkit.settled()) ?? {};
const alerts = () => webkit.textsOf("alert");

test("stored links give the same bits, and a network the same layout", async () => {
  host.tamper = (name, reply) => (name === "blank.html" ? { body: "<title>blank</title>" } : reply);
  await webkit.open(`${host.url}blank.html`);
  const shaped = { network: { kind: "preferential" } };
  const found = await webkit.evaluate(
    async (links, scenario) => {
      const inPage = await (await import(new URL("dnehb.js", location.href).href)).load();
      const ends = links.map((link) => {
        const simulation = inPage.create(inPage.decodeLink(link));
        simulation.run();
        return simulation.estimates();
      });
      return JSON.stringify({ kernel: inPage.kernel, ends, layout: inPage.layout(scenario) });
    },
    storedLinks.map(({ link }) => link),
    shaped,
  );
  const { kernel, ends, layout } = JSON.parse(found);
  assert.deepEqual(
    ends.map(bitsOf),
    storedLinks.map(({ estimates }) => estimates),
  );
  assert.deepEqual([kernel, layout], ["simd", lab.layout(shaped)]);
});

for (const [where, address] of [
  ["from a file", pathToFileURL(resolve("dist/dnehb-standalone.html")).href],
  ["on a host", host.url],
]) {
  test(`Theory and an experiment run ${where}`, async () => {
    await webkit.open(address + lab.encodeLink({}, { iteration: 0 }));
    await webkit.press("Theory");
    await says("Not certified, but converging");
    await webkit.press("Experiments");
    await webkit.press("Momentum");
    await says("Finished: 6 runs");
    assert.deepEqual(await alerts(), []);
  });
}

test("a rule is typed, and runs", async () => {
  const algorithm = { name: "rule", rule: "v = mix(z)\nz' = v - alpha*grad(v)" };
  const more = " + 0.25*(z - last(z))";
  await webkit.open(host.url + lab.encodeLink({ algorithm }, { method: true, iteration: 0 }));
  await webkit.press("Run to end");
  await converged({ algorithm });
  await webkit.type("//main//textarea", more);
  await converged({ algorithm: { ...algorithm, rule: algorithm.rule + more } });
  if (process.env.SCREENSHOTS) writeFileSync(`${process.env.SCREENSHOTS}/webkit.png`, await webkit.screenshot());
});

test("the address follows more changes than the history takes in ten seconds", async () => {
  await webkit.open(host.url + lab.encodeLink({}, { iteration: 5, left: "agent", agent: 0 }));
  await says("Paused at iteration 5");
  await webkit.evaluate(async () => {
    const list = document.querySelector('select[aria-label="Agent"]');
    for (let change = 1; change <= 257; change++) {
      list.value = String(change % 20);
      list.dispatchEvent(new Event("change", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  });
  assert.equal((await viewInAddress()).agent, 17);
  assert.deepEqual(await alerts(), []);
});

test("the tabs and the address work once the history's 64 MB are used up", async () => {
  await webkit.open(host.url + lab.encodeLink({}, { iteration: 5 }));
  await says("Paused at iteration 5");
  const refusal = await webkit.evaluate(() => {
    let name;
    for (let size = 2 ** 24; size >= 1; size /= 2) {
      try {
        history.pushState({ filler: "x".repeat(size) }, "");
        size *= 2;
      } catch (cause) {
        name ??= cause.name;
      }
    }
    return name;
  });
  assert.equal(refusal, "QuotaExceededError");
  await webkit.press("Lessons");
  assert.equal((await viewInAddress()).tab, "lessons");
  assert.deepEqual(await alerts(), []);
});
