import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import { load, storedLinks, vectors } from "../shared.js";

const lab = await load();
const conforms = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(readFileSync("dist/scenario.schema.json", "utf8")),
);

test("the schema takes every stored scenario, as written and with its defaults", () => {
  for (const { name, scenario } of [...storedLinks, ...vectors(/json$/)]) {
    assert.ok(conforms(scenario) && conforms(lab.validate(scenario)), `${name}: ${JSON.stringify(conforms.errors)}`);
  }
});

test("the schema refuses what the lab refuses", () => {
  for (const scenario of [
    { sead: 1 },
    { algorithm: { alpha: 0 } },
    { game: { kind: "cournot" } },
    { network: { weights: "even" } },
    { events: [{ at: 1 }] },
  ]) {
    assert.throws(() => lab.validate(scenario));
    assert.equal(conforms(scenario), false);
  }
});
