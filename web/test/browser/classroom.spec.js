import jsQR from "jsqr";
import { convergedText, drive, expect, firstVisit, lab, meanwhile, test } from "./fixtures.js";

/** Playwright's own needs a profile that has a touch screen throughout. */
async function tap(target) {
  const { x, y, width, height } = await target.boundingBox();
  const screen = await target.page().context().newCDPSession(target.page());
  await screen.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [{ x: x + width / 2, y: y + height / 2 }],
  });
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await screen.detach();
}

test("a run with events, copied as a link, ends in the same state elsewhere", async ({ app, page, elsewhere }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open({}, { iteration: 100 });
  await app.button("Firm 4").click();
  await app.press("Isolate it");
  await expect(page.getByText("Hears itself (1).")).toBeVisible();
  await app.field("Timeline").fill("400");
  await expect(app.status).toHaveText("Paused at iteration 400");
  await app.press("Reconnect it");
  await page.getByText("Break things").click();
  await app.field("What").selectOption("Shock a market");
  await app.press("Do it from here on");
  await app.field("What").selectOption("Change α or β");
  await app.press("Do it from here on");
  await expect(page.locator(".event-mark")).toHaveCount(3);
  await app.press("Remove event 3");
  await expect(page.locator(".event-mark")).toHaveCount(2);
  await expect(app.panel("Error").getByText("event 1", { exact: true })).toBeVisible();
  await app.press("Step back");
  await expect(app.status).toHaveText("Paused at iteration 399");
  await app.press("Copy link");
  await expect(page.getByText("Link copied, to iteration 399")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const events = [
    { kind: "isolate", agent: 3, at: 100, until: 400 },
    { kind: "shock", market: 0, by: 5, at: 400 },
  ];
  expect(lab.decodeLink(link).events).toEqual(events);

  const other = await elsewhere(link);
  await expect(other.status).toHaveText("Paused at iteration 399");
  for (const one of [other, app]) {
    await one.press("Run to end");
    await expect(one.status).toHaveText(convergedText({ events }));
    await page.bringToFront();
  }
  await expect(app.panel("Inside an agent").getByRole("table")).toHaveText(
    await other.panel("Inside an agent").getByRole("table").textContent(),
  );
});

test("a refused event is said at its form, and blocks nothing", async ({ app, page }) => {
  await app.open({}, { iteration: 7 });
  await page.getByText("Break things").click();
  await app.field("What").selectOption("Change α or β");
  await app.field("New β").fill("abc");
  await app.press("Do it from here on");
  await expect(app.alert).toContainText('Not done: found "abc"');
  await app.field("New β").fill("0.2");
  await app.press("Do it from here on");
  expect((await app.scenario()).events).toEqual([{ kind: "retune", beta: 0.2, at: 7 }]);
  await expect(app.button("Remove event 1")).toBeInViewport();
});

test("on a phone, a change and its effect are on one screen, and so is a tapped agent", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open({}, { iteration: 900 });
  await app.press("Adjust");
  await app.type("Momentum β", "0.8");
  await expect(app.status).toHaveText(/Diverged/);
  for (const part of [app.status, app.field("Momentum β")]) await expect(part).toBeInViewport();
  await app.press("Adjust");
  await app.press("Reset");
  await app.press("Firm 3");
  await expect(page.getByRole("columnheader", { name: "= next" })).toBeInViewport();
});

test("an agent's next update is the one that happens, and messages travel at slow speed", async ({ app, page }) => {
  await app.open({}, { iteration: 5, agent: 0, left: "agent", right: "guesses" });
  const cells = page
    .getByRole("row", { name: /^Firm 1 in/ })
    .first()
    .getByRole("cell");
  const promised = await cells.last().textContent();
  expect(promised).toBe(lab.create({}).step(6).actions[0].toFixed(4));
  await app.press("Step");
  await expect(cells.nth(1)).toHaveText(promised);
  await expect(page.getByRole("img", { name: /^Heat map/ })).toBeVisible();
  await app.field("Speed").selectOption("1 a second");
  await app.button("Play").click();
  await meanwhile(page.locator(".messages circle")).toHaveCount(20);
});

test("a network is drawn by mouse, touch and keyboard, with its connectivity shown", async ({ app, page }) => {
  await app.open({ game: { firms: 3, markets: 1, decisions: 3 } });
  await app.press("Draw a network…");
  await app.press("Clear its arrows");
  const node = (number) => page.getByRole("dialog").getByRole("button", { name: `Firm ${number}`, exact: true });
  await node(1).dragTo(node(2));
  await tap(node(2));
  await tap(node(3));
  await expect(page.getByRole("dialog")).toContainText("Never connected");
  await app.press("Add a frame");
  await node(1).focus();
  for (const key of ["ArrowLeft", "Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("dialog")).toContainText("Connected only jointly");
  await app.press("Apply");
  expect((await app.scenario()).network.graphs).toEqual([
    [
      [0, 1],
      [1, 2],
    ],
    [[2, 0]],
  ]);
});

test("presenting has keys, large type, and a QR code of the link", async ({ app, page }) => {
  await app.open({ seed: 6 }, { iteration: 10 });
  await page.keyboard.press("f");
  await expect(page.locator("html")).toHaveCSS("font-size", /^19\.8/);
  for (const [key, status] of [
    ["ArrowRight", "Paused at iteration 11"],
    ["r", "Paused at iteration 0"],
    [" ", /Running/],
    ["e", /Converged/],
  ]) {
    await page.keyboard.press(key);
    await (key === " " ? meanwhile : expect)(app.status).toHaveText(status);
  }
  await app.press("Adjust");
  await expect(app.field("Momentum β")).toBeVisible();
  await app.press("Reset");
  await page.keyboard.press(" ");
  await meanwhile(app.status).toHaveText(/Running at iteration [1-9]/);
  await app.button("QR code").click();
  const side = 400;
  const pixels = await page.getByRole("img", { name: "QR code" }).evaluate(async (svg, size) => {
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`,
    });
    await image.decode();
    const paper = new OffscreenCanvas(size, size).getContext("2d");
    paper.drawImage(image, 0, 0, size, size);
    return paper.getImageData(0, 0, size, size).data.join(); // a list would take seconds to hand over
  }, side);
  await meanwhile(page).toHaveURL(jsQR(Uint8ClampedArray.from(pixels.split(",")), side, side).data);
  await app.button("Close").click();
  await app.press("Pause", "Adjust");
  await page.keyboard.press("f");
  await expect(page.locator("html")).toHaveAttribute("data-presenting", "false");
});

test("the embed snippet runs in a course page", async ({ app, page, host }) => {
  await app.open({ seed: 7 });
  await app.press("Show");
  await app.press("Embed in a course page");
  const body = await app.field("Snippet").inputValue();
  host.tamper = (name, reply) => (name === "course.html" ? { body: `<link rel="icon" href="data:,">${body}` } : reply);
  const course = await page.context().newPage();
  await course.goto(`${host.url}course.html`);
  const framed = drive(course, host, course.frameLocator("iframe"));
  await framed.press("Run to end");
  await expect(framed.status).toHaveText(convergedText({ seed: 7 }));
  await expect(course.frameLocator("iframe").getByLabel("Settings")).toHaveCount(0);
});

firstVisit("after one visit it works offline, even when an update was cut short", async ({ page, host }) => {
  const app = drive(page, host);
  await app.open({ seed: 2 });
  await page.evaluate(() => navigator.serviceWorker.ready);

  // A new release, of which only the shell has reached the host.
  host.tamper = (name, reply) =>
    name === "index.html" ? { body: "<title>new</title><p>half of a release</p>" } : reply;
  await page.reload();
  expect(await page.title()).toBe("new");

  host.close();
  await page.reload();
  await app.press("Run to end");
  await expect(app.status).toHaveText(convergedText({ seed: 2 }));
  await app.press("Theory");
  await expect(app.status).toHaveText("Not certified, but converging");
});
