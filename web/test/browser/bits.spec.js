import { bitsOf, storedLinks } from "../shared.js";
import { expect, lab, test } from "./fixtures.js";

const callsBack = {
  algorithm: { name: "rule", rule: "v = relay(prox(mix(z), alpha))\nz' = v - alpha*tanh(grad(v))" },
  stop: { maxIterations: 30 },
};

test("in a page, stored links and a rule that calls back into Go give Node’s bits @firefox", async ({ page, host }) => {
  host.tamper = (name, reply) => (name === "blank.html" ? { body: '<link rel="icon" href="data:,">' } : reply);
  const blank = await page.context().newPage();
  await blank.goto(`${host.url}blank.html`);
  const { estimates, kernel, actions } = await blank.evaluate(
    async ([links, scenario]) => {
      const inPage = await (await import("./dnehb.js")).load();
      const estimates = links.map((link) => {
        const sim = inPage.create(inPage.decodeLink(link));
        sim.run();
        return JSON.stringify(sim.estimates());
      });
      return { estimates, kernel: inPage.kernel, actions: inPage.run(scenario).actions };
    },
    [storedLinks.map(({ link }) => link), callsBack],
  );
  expect(estimates.map((text) => bitsOf(JSON.parse(text)))).toEqual(storedLinks.map((stored) => stored.estimates));
  expect([kernel, actions]).toEqual(["simd", lab.run(callsBack).actions]);
});
