import { convergedText, expect, lab, test } from "./fixtures.js";

const trusting = "param c = 1 in 0.1..2\nv = own(z) + others(mix(z))\nz' = v - c*alpha*grad(v)";
const typed = { algorithm: { name: "rule", title: "Mine", rule: trusting } };

test("every method of the library can be chosen, and runs as in Node @firefox", async ({ app, page }) => {
  await app.open({ stop: { maxIterations: 3000 } }, { method: true });
  await app.press("Run to end");
  for (const { name, title, lines, ours } of lab.methods()) {
    await app.field("Method").and(page.getByRole("combobox")).selectOption(name);
    await expect(app.panel("Method")).toContainText(`${title}.`);
    await expect(app.field("The rule as it is read").locator("math")).toHaveCount(lines.length);
    await expect(page.getByText("our statement of the idea")).toHaveCount(Number(ours));
    expect((await app.scenario()).algorithm.name).toBe(name);
    await expect(app.status).toContainText(
      `${lab.run(await app.scenario()).iteration.toLocaleString("en-US")} iterations`,
    );
  }
});

test("an edit runs at once and travels in the link, and a half-typed rule costs nothing @firefox", async ({ app }) => {
  await app.open({});
  await app.press("Run to end");
  await app.press("Rule and rivals…");
  await app.press("Edit this method");
  await app.field("Rule").fill(trusting);
  await expect(app.status).toHaveText(convergedText(typed));
  expect((await app.scenario()).algorithm).toMatchObject({ rule: trusting, title: "DNE-HB, edited" });

  await app.field("Rule").fill(`${trusting} + mix(`); // at once, since a pause after "+ m" runs that rule
  await expect(app.alert).toContainText("line 3");
  await app.type("Parameter c", "0.5");
  const slower = { algorithm: { ...typed.algorithm, parameters: { c: 0.5 } } };
  await expect(app.status).toHaveText(convergedText(slower));
  await app.press("Close the method");
  expect(await app.view()).toEqual({});
  await app.press("Rule and rivals…");
  await expect(app.field("Rule")).toHaveValue(`${trusting} + mix(`);

  expect(await app.view()).toEqual({ method: true });
  await app.reload();
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText(slower));
  await app.field("Rule").fill(trusting.replace("c = 1", "c = 2"));
  await expect(app.field("Parameter c")).toHaveValue("2");
});

test("a user's rule stays among the choices, and so does an unfinished one", async ({ app, page }) => {
  const menu = app.field("Method").and(page.getByRole("combobox"));
  await app.open(typed, { method: true });
  await app.field("Rule").fill("z' = mix(");
  await expect(app.alert).toContainText("line 1");
  await menu.selectOption("grane");
  await expect(app.field("Parameter γ")).toHaveValue("1");
  expect((await app.scenario()).algorithm.name).toBe("grane");
  await app.reload();
  await menu.selectOption({ label: "Mine" });
  expect((await app.scenario()).algorithm.rule).toBe(trusting);
  await menu.selectOption({ label: "Unfinished rule" });
  await expect(app.field("Rule")).toHaveValue("z' = mix(");
  await app.field("Rule").fill("z' = mix(z)");
  expect((await app.scenario()).algorithm.rule).toBe("z' = mix(z)");
  expect((await app.view()).rules).toMatchObject([{ rule: trusting }]);
});

test("a failed assumption is named, and a button mends the network @firefox", async ({ app, page }) => {
  await app.open({ algorithm: { name: "grane" } });
  await expect(page.getByRole("note")).toContainText("the network changes and the graph is directed");
  await app.press("Use an undirected ring");
  await expect(page.getByRole("note")).toHaveCount(0);
  expect((await app.scenario()).network).toMatchObject({ kind: "cycle", undirected: true, weights: "metropolis" });
});

test("rivals are chosen, set and carried, and a title stays text", async ({ app, page }) => {
  const title = "<b>{a|x}</b>";
  await app.open({ algorithm: { ...typed.algorithm, title } }, { method: true });
  await app.field("Add a rival").selectOption("relay");
  await app.press("Remove rival 1");
  await page.getByRole("group", { name: "Rival 2" }).getByLabel("α").fill("0.03");
  await page.keyboard.press("Enter");
  await app.field("Along the x-axis").selectOption("numbersSent");
  expect(await app.view()).toMatchObject({ rivals: ["dne", { name: "relay", alpha: 0.03 }], against: "numbersSent" });
  await app.reopen();
  await app.press("Run to end");
  const relay = lab.run({ algorithm: { name: "relay", alpha: 0.03 } }).iteration;
  await expect(page.locator(".status-detail")).toContainText(`Relay needs ${relay}`);
  await app.press("Menu of Error");
  await app.press("Show as table");
  await expect(app.panel("Error").getByRole("columnheader").nth(1)).toHaveText("numbers sent");
  await expect(app.panel("Error").getByRole("rowheader").first()).toHaveText(title);
});

test("a rival that is refused is left out by name, and the run goes on", async ({ app }) => {
  await app.open(
    {},
    { method: true, rivals: [{ name: "dne", alpha: [1, 2] }, "nope", { name: "rule", rule: 7, title: {} }, "relay"] },
  );
  await expect(app.panel("Error")).toContainText(/DNE is left out.*nope is left out/);
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({}));
});

test("inside an agent, each line of the rule has its numbers @firefox", async ({ app }) => {
  const scenario = { algorithm: { name: "admm" } };
  await app.open(scenario, { left: "agent", iteration: 3 });
  const comparison = lab.compare(scenario);
  comparison.seek(3);
  const [d] = comparison.inspect(0).lines;
  const panel = app.panel("Inside an agent");
  await expect(panel.getByRole("columnheader").nth(4)).toHaveText("d = degree*z - heard(z)");
  await expect(panel.getByRole("cell").nth(3)).toHaveText(d.values[0].toFixed(4).replace("-", "−"));
});

test("a declared parameter is retuned, mapped and tuned", async ({ app, page }) => {
  await app.open({ ...typed, game: { firms: 4, markets: 2, decisions: 5 } }, { iteration: 5 });
  await page.getByText("Break things").click();
  await app.field("What").selectOption("retune");
  await app.field("New c").fill("1.5");
  await app.press("Do it from here on");
  await expect(page.getByText("c = 1.5 from 5 on")).toBeVisible();
  await app.press("Remove event 1");
  await app.press("Experiments");
  await page.getByRole("button", { name: "Stability map" }).first().click();
  await page.getByRole("button", { name: /Marker at α = 0.01, c = 1\./ }).press("ArrowUp");
  expect((await app.scenario()).algorithm.parameters?.c).toBeGreaterThan(1);
  await app.press("Tune");
  await expect(page.getByText(/^Tuned: α = .*, c = /)).toBeVisible();
  await app.press("Apply");
  await expect(app.status).toContainText("Converged");
  expect((await app.scenario()).algorithm.rule).toBe(trusting);
});

test("the theory of another method is its measured rate, and the script is the API's", async ({ app, page }) => {
  await app.open(typed, { tab: "theory" });
  await expect(page.locator(".status-detail")).toContainText("measured rate");
  await expect(app.panel("Ranges of α and β")).toHaveCount(0);
  await app.press("File");
  expect(String(await app.saved("Save it as a NumPy script"))).toBe(lab.toNumPy(typed));
});
