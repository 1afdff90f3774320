import assert from "node:assert/strict";
import { test } from "node:test";
import { changesBeyond } from "./changes.ts";

const before = {
  seed: 1,
  game: { kind: "cournot-random", firms: 20, markets: 7 },
  network: { kind: "cycle", weights: "uniform" },
  algorithm: { name: "rule", rule: "z' = z", title: "Mine", alpha: 0.01, beta: 0.5 },
  stop: { rule: "consensus", tolerance: 1e-5, maxIterations: 100_000 },
  events: [{ kind: "isolate", agent: 0, at: 3 }],
};

for (const [click, named, change, wanted] of [
  [
    "an entry of the league",
    ["algorithm"],
    { algorithm: { name: "nesterov" }, seed: 1600, stop: { ...before.stop, rule: "distance" }, events: undefined },
    ["the seed from 1 to 1600", "the stop rule from Consensus to Distance", "the events from 1 to none"],
  ],
  [
    "a method that brings its own step",
    ["algorithm.name"],
    { algorithm: { name: "grane", alpha: [0.1, 0.2], beta: 0.5, parameters: { gamma: 1 } } },
    ["α from 0.01 to 0.1–0.2"],
  ],
  [
    "a momentum of another method",
    ["algorithm.beta"],
    { algorithm: { name: "dne", alpha: 0.01, beta: 0 } },
    ["the method from Mine to dne"],
  ],
  [
    "weights that need edges both ways",
    ["network.weights"],
    { network: { kind: "cycle", weights: "metropolis", undirected: true } },
    ["the edges from one way to both ways"],
  ],
  [
    "another game, network and channel",
    [],
    { game: { kind: "formula", players: [] }, network: { kind: "star", weights: "lazy" }, channel: { delay: 3 } },
    ["the game", "the network from Fixed cycle to Moving star", "the delay from 0 to 3"],
  ],
  ["only what is named", ["seed"], { seed: 2 }, []],
]) {
  test(`the changes beyond ${click}`, () =>
    assert.deepEqual(
      changesBeyond(named, before, { ...before, ...change }, ({ title, name }) => title ?? name),
      wanted,
    ));
}
