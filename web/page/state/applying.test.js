import assert from "node:assert/strict";
import { test } from "node:test";
import { applyOnce } from "./applying.ts";

test("a click during the work does nothing, and one after a refusal works", async () => {
  const done = [];
  let refuse;
  const first = applyOnce(
    () =>
      new Promise((_, reject) => {
        refuse = reject;
      }),
  );
  await applyOnce(async () => done.push("during"));
  refuse(new Error("refused"));
  await assert.rejects(first, /refused/);
  await applyOnce(async () => done.push("after"));
  assert.deepEqual(done, ["after"]);
});
