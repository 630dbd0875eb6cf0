import { expect, test } from "vitest";
import { randomFrom, sparseRoads, townsOf } from "../../../bench/quality/tour-cases.ts";
import { solve, tsp } from "../../../src/entries/index.ts";

test.each([false, true])("towns come in the best order of their corners (open: %s)", async (open) => {
  const towns = townsOf(12, 100, randomFrom(4)).map((town) =>
    town.map(([x, y]) => [town[0][0] + (x - town[0][0]) / 100, town[0][1] + (y - town[0][1]) / 100]),
  );
  const best = await solve(tsp({ points: towns.map(([corner]) => corner), open }), { algorithm: "exact" });
  const { value } = await solve(tsp({ points: towns.flat(), open }), {
    algorithm: "auto",
    seed: 1,
    maxEvaluations: 2e6,
  });
  // Each town is so small that its own stops add less than 2.
  expect(value).toBeLessThan(best.value + 12 * 2);
});

test.each([1, 2, 3])("a ring of 400 with 200 chords is solved (map %d)", async (seed) => {
  const problem = tsp({ matrix: sparseRoads(400, 200, randomFrom(seed)) });
  expect((await solve(problem, { algorithm: "auto", seed, target: 4e4 })).value).toBeLessThan(4e4);
});
