import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, oneMax, solve, tsp } from "../../../src/entries/index.ts";
import { bestByEnumeration, MAKERS, range, STRUCTURED } from "../../helpers/instances.ts";
import { check, essence } from "../../helpers/runs.ts";

const EXACT = { algorithm: "exact", seed: 1, onNotice: () => {} };

test("it finds the enumerated optimum, says so, and resumes from a snapshot", () =>
  check(
    fc.asyncProperty(
      fc.constantFrom(...STRUCTURED, "custom"),
      fc.integer({ min: 2, max: 7 }),
      fc.nat(1e6),
      async (maker, n, seed) => {
        const problem = MAKERS[maker](n, seed);
        const result = await solve(problem, EXACT);
        expect(result.stoppedBy).toBe("optimum");
        expect(result.value).toBeCloseTo(bestByEnumeration(problem), 6);
        const run = await createRun(problem, EXACT);
        run.step(seed % 30);
        expect(essence(await solve(problem, { resume: run.snapshot(), engine: "ts" }))).toEqual(essence(result));
      },
    ),
    300,
  ));

test("it calls a function once for each order, and is good long before the end", async () => {
  const seen = [];
  const problem = custom({
    n: 7,
    minimize: (order) => (seen.push(order.join()), order.reduce((sum, item, k) => sum - item * k, 0)),
  });
  expect(await solve(problem, EXACT)).toMatchObject({ evaluations: 5040, solution: range(7) });
  expect([new Set(seen).size, seen.length]).toEqual([5040, 5041]);
  expect(await solve(problem, { ...EXACT, maxEvaluations: 250 })).toMatchObject({
    solution: range(7),
    evaluations: 250,
    stoppedBy: "evaluations",
  });
});

test("it proves that no tour exists", async () => {
  const notices = [];
  const matrix = range(4).map((from) => range(4).map((to) => (from < 2 === to < 2 ? 1 : null)));
  const result = await solve(tsp({ matrix }), { ...EXACT, onNotice: (notice) => notices.push(notice) });
  expect([result.value, result.stoppedBy, notices]).toEqual([
    Infinity,
    "evaluations",
    [expect.stringMatching(/^every tour uses/)],
  ]);
});

test("it refuses what is out of its reach", async () => {
  await expect(solve(MAKERS["real tour"](17, 1), EXACT)).rejects.toThrow(/at most 16 items/);
  await expect(solve(MAKERS.custom(11), EXACT)).rejects.toThrow(/at most 10 items/);
  await expect(solve(oneMax(3), EXACT)).rejects.toThrow(/use auto/);
});

test("with no limit it runs to its end, also on a function of ten items", async () => {
  const run = await createRun(custom({ n: 10, minimize: (order) => order[0] }), EXACT);
  expect(run.search.settings.maxEvaluations).toBe(Infinity);
});

test.each([
  ["real tour", 12, { maxEvaluations: 1000 }, /needs 24,577 evaluations.*only the start/],
  ["real tour", 12, { timeLimit: 0 }, /only the start/],
  ["custom", 7, { maxEvaluations: 1000 }, /needs 5,040 evaluations.*may not be the optimum/],
])("it says so when a limit cuts it off: %s, n = %d, %j", async (maker, n, limit, message) => {
  const notices = [];
  await solve(MAKERS[maker](n, 1), { ...EXACT, ...limit, onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([expect.stringMatching(message)]);
});
