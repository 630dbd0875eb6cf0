// What terms and options mean, on cases that are small enough to work out by hand.
import { expect, test } from "vitest";
import * as terms from "../../src/entries/plan.ts";
import { permutations, range } from "../helpers/instances.ts";

const {
  affinity,
  apart,
  before,
  capacity,
  links,
  makespan,
  pinned,
  plan,
  reward,
  tardiness,
  together,
  travel,
  windows,
} = terms;
const own = (item) => item;
const gap = (a, b) => Math.abs(a - b);
const quiet = { seed: 1, onNotice() {} };

test("one-way wishes count in any order of the items", async () => {
  const wishes = { Ann: "Di", Cy: "Bo" };
  for (const names of permutations(["Ann", "Bo", "Cy", "Di"])) {
    const costs = { wishes: affinity((a, b) => Number(wishes[a] === b)) };
    const { groups, value } = await plan(names, { groups: 2, costs, seed: 1, maxEvaluations: 500 });
    expect([groups.map((pair) => pair.sort().join()).sort(), value]).toEqual([["Ann,Di", "Bo,Cy"], -1]);
  }
});
