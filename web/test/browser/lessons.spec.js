import { lessons } from "../../page/lessons/lessons.ts";
import { expect, test } from "./fixtures.js";

/** Firefox cannot be told to prefer less motion, so there this lesson is watched at its own speed. */
const watched = "momentum";

for (const [name, { title, steps }] of Object.entries(lessons)) {
  test(`the lesson "${name}" plays through${name === watched ? " @firefox" : ""}`, async ({ app, page }) => {
    await app.open({}, { tab: "lessons" });
    await page.getByRole("button", { name: title }).click();
    for (const [i, { options, answer, explanation }] of steps.entries()) {
      await expect(page.getByText(`step ${i + 1} of`)).toBeVisible();
      await expect(page.getByText(explanation)).toHaveCount(0);
      await app.field(options[answer]).check();
      await app.press("Run it");
      await expect(app.button("Run it again")).toBeVisible();
      await expect(page.getByText(`As you predicted. ${explanation}`)).toBeVisible();
      if (i + 1 < steps.length) await app.press("Next step");
    }
  });
}
