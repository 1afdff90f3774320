import { gallery } from "../../page/editors/gallery.ts";
import { expect, lab, test } from "./fixtures.js";

const card = (title) => gallery.find((one) => one.title === title);

test("three firms with a joint capacity are typed as payoffs, and converge with no other setting touched", async ({
  app,
  page,
}) => {
  await app.open({ game: { firms: 3, markets: 1, decisions: 3 } });
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.field("Speed").selectOption("Flat out");
  await app.press("Ready games…");
  await app.press("Formulas");
  await app.press("Remove player 2");
  await app.field("Name").fill("Firm");
  await app.field("How many").fill("3");
  await app.field("Variables").fill("q_i");
  await app.field("Aim").selectOption("Maximises");
  await app.field("Payoff").fill("(P - c_i) q_i");
  await page.getByLabel("Constants and shared terms").fill("c = 40, 60, 80\nP = 1000 - 2 sum(q_j)");
  await page.getByLabel("Shared constraints").fill("Capacity: sum(q_j) <= 300");
  await app.field("Lower bounds").fill("0");
  await app.press("Apply");
  await expect(app.status).toHaveText(/^Converged/);
  await expect(page.getByRole("row", { name: /^q1/ })).toHaveText("q1110110");
  await expect(page.getByRole("row", { name: /^Capacity/ })).toHaveText(/140140$/);
  await expect(page.locator(".status-detail")).toContainText("Shared constraints go beyond the paper");
  await app.field("Panel at the lower left").selectOption("Best response");
  await expect(app.panel("Best response")).toContainText("owner’s payoff");
});

test("a fit can be undone, and a run that crawls offers one", async ({ app, page }) => {
  await app.open({});
  await app.press("Ready games…");
  await page.getByRole("button", { name: "Five firms, one capacity" }).click();
  await expect(app.panel("Fitted settings")).toContainText(/hosen|own/);
  await app.press("Run to end");
  await expect(page.getByRole("row", { name: /^q5/ })).toContainText(/18.7718.77$/);
  await app.press("Undo");
  expect((await app.scenario()).algorithm).toEqual(lab.validate({}).algorithm);
  await app.type("Step size α", "1e-6");
  await app.field("Timeline").fill("1000");
  await app.press("Find settings that work", "Run to end");
  await expect(app.status).toHaveText(/^Converged/);
  await expect(app.button("Find settings that work")).toHaveCount(0);
});

test("constants slide, the count too, and What if follows one", async ({ app, page }) => {
  await app.open((await lab.fit(card("Cournot with n firms").scenario)).scenario);
  await app.field("a slider").fill("130");
  await expect(page.getByRole("row", { name: /^q1/ })).toHaveText(/20$/);
  await app.field("n slider").fill("9");
  await expect(page.getByRole("row", { name: /^q9/ })).toHaveText(/12$/);
  await app.press("Experiments");
  await page.getByRole("button", { name: "What if" }).first().click();
  await app.field("Constant to vary").selectOption("n");
  await app.type("From, to", "2, 3");
  await expect(app.panel("Iterations needed")).toContainText("fitted to each");
  expect((await app.view()).range).toEqual([2, 3]);
  await app.reopen();
  await expect(app.status).toHaveText(/^Finished/);
  const csv = String(await app.saved("Export", "CSV"));
  expect(
    csv
      .trim()
      .split("\n")
      .map((line) =>
        line
          .split(",")
          .slice(0, 2)
          .map((cell) => Math.round(cell))
          .join(),
      ),
  ).toEqual(["NaN,NaN", "2,40", "3,30"]);
});

test("constraints that nothing satisfies are named in the editor, and the text stays", async ({ app, page }) => {
  await app.open(card("One budget for two").scenario);
  await expect(app.panel("The plane")).toContainText("feasible set");
  await app.press("Edit the game…");
  await page.getByLabel("Shared constraints, one").fill("x + y ≤ 1\nFloor: x + y >= 2");
  await expect(app.alert).toContainText('No actions satisfy "x + y ≤ 1" and "Floor" together');
});
