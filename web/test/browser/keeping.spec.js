import { convergedText, expect, test } from "./fixtures.js";

const game = { firms: 4, markets: 2, decisions: 5 };
const rule = "v = mix(z)\nz' = v - 2*alpha*grad(v)";
const mine = { name: "rule", title: "Mine", rule };
const keptIn = async (app) => (await app.view()).rules?.map((kept) => kept.rule);

test("a typed rule outlasts the league, a lesson and a reload, and the click says what else it changed", async ({
  app,
  page,
}) => {
  await app.open({ game }, { method: true, experiment: "league", trials: 5 });
  await app.press("Edit this method");
  await expect(app.field("Rule")).toBeFocused();
  await app.field("Rule").fill(rule.replace("2", "3"));
  expect((await app.scenario()).algorithm.name).toBe("rule");
  await app.field("Rule").fill(rule);
  expect((await app.scenario()).algorithm.rule).toBe(rule);
  const typed = await app.scenario();
  await app.press("Experiments");
  await expect(app.status).toHaveText(/^Finished/);
  await app.press("Nesterov");
  await expect(app.panel("What else changed")).toContainText(/seed from 1 to 16.*Consensus to Distance.*is kept/);
  await expect(page.getByRole("main")).toBeFocused();
  expect(await keptIn(app)).toEqual([rule]);
  await app.press("Undo");
  await expect(app.panel("Standings")).toBeVisible();
  expect(await app.scenario()).toEqual(typed);

  await app.press("Lessons");
  await page.getByRole("button", { name: "Write your own method" }).click();
  await expect(page.getByText("step 1 of")).toBeVisible();
  await app.press("Live");
  await app.field("Method").and(page.getByRole("combobox")).selectOption("dne");
  expect((await app.scenario()).algorithm.name).toBe("dne");
  await app.reload();
  await app.press("Use it");
  expect((await app.scenario()).algorithm).toEqual(typed.algorithm);
  await expect(app.panel("Your other rules")).toHaveCount(0);
});

test("a rule that is removed as a rival is kept until it is forgotten, and the focus stays near", async ({ app }) => {
  await app.open({ game }, { method: true, rivals: [mine, "dne"] });
  await app.button("Remove rival 2").press("Enter");
  await expect(app.panel("Rivals").locator(":focus")).toHaveCount(1);
  await app.button("Remove rival 1").press("Enter");
  expect(await keptIn(app)).toEqual([rule]);
  await app.button("Forget it").press("Enter");
  await expect(app.panel("Method").locator(":focus")).toHaveCount(1);
  expect(await keptIn(app)).toBeUndefined();
});

test("Apply, pressed again while the engine is busy, applies once", async ({ app }) => {
  await app.open({ game });
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({ game }));
  await app.press("Draw a network…");
  const watch = await app.button("Apply").evaluateHandle((button) => {
    const post = Worker.prototype.postMessage;
    let opened = 0;
    Worker.prototype.postMessage = function (...message) {
      if (message[0].path?.[0] === "open") opened++;
      post.apply(this, message);
    };
    button.click();
    button.click();
    return () => {
      Worker.prototype.postMessage = post;
      return opened;
    };
  });
  await expect(app.button("Draw a network…")).toBeFocused();
  expect((await app.scenario()).network.kind).toBe("sequence");
  await app.press("Step");
  await expect(app.status).toHaveText("Paused at iteration 1");
  expect(await watch.evaluate((end) => end())).toBe(1);
});
