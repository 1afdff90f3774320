import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../shared.js";

const lab = await load();

test("a contact list of 75 people and 10,000 times imports, and runs", () => {
  const rows = Array.from({ length: 30_000 }, (_, e) =>
    [1.7e9 + 20 * Math.floor(e / 3), 1100 + 7 * (e % 75), 1100 + 7 * ((e + 1 + (Math.floor(e / 75) % 74)) % 75)].join(
      "\t",
    ),
  );
  const { network, agents } = lab.importFile(rows.join("\n"), { columns: ["time", "from", "to"], undirected: true });
  assert.deepEqual([agents, network.graphs.length], [75, 10_000]);
  const scenario = {
    game: { firms: 75, markets: 20, decisions: 100 },
    network,
    algorithm: { beta: 0 },
    stop: { rule: "distance" },
  };
  assert.equal(lab.run(scenario).status, "converged");
});
