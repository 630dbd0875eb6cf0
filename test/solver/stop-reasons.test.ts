import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, evaluate, solve, tsp } from "../../src/entries/index.ts";
import { bestByEnumeration, grid, randomSource, range } from "../helpers/instances.ts";
import { check } from "../helpers/runs.ts";

const quiet = () => {};
const LEGS = {
  huge: (x) => Math.floor(1e8 + x * 1e12),
  tiny: (x) => x * 1e-7,
  fractional: (x) => x * 10,
  whole: (x) => Math.floor(x * 100),
  negative: (x) => -x,
  forbidden: () => null,
};

const anyTour = fc
  .record({
    n: fc.integer({ min: 3, max: 6 }),
    seed: fc.nat(1e6),
    kinds: fc.array(fc.constantFrom(...Object.keys(LEGS)), { minLength: 1, maxLength: 5 }),
    open: fc.boolean(),
  })
  .map(({ n, seed, kinds, open }) => {
    const random = randomSource(seed);
    const matrix = grid(n, n, seed + 1, (x) => LEGS[kinds[Math.floor(random() * kinds.length)]](x));
    // One round trip stays open.
    range(n).forEach((stop) => (matrix[stop][(stop + 1) % n] ??= 3));
    return { matrix, open };
  });

test("whatever stoppedBy says is true of the reported value", async () => {
  const reasons = new Set();
  const algorithms = fc.constantFrom("ga", "ea", "rls", "anneal", "ils", "exact", "auto");
  const offsets = fc.constantFrom(0, 0, -1e-9, -1e-4, -0.01, -1, 1e-3, 5, undefined);
  const property = fc.asyncProperty(anyTour, algorithms, offsets, fc.nat(), async (input, algorithm, offset, seed) => {
    const problem = tsp(input);
    const best = bestByEnumeration(problem);
    const target = offset === undefined ? undefined : best + offset;
    const result = await solve(problem, { algorithm, target, seed, maxEvaluations: 1500, onNotice: quiet }).catch(
      (error) => {
        expect(error.message).toMatch(/too wide a range/);
        fc.pre(false);
      },
    );
    const { value, solution, stoppedBy, evaluations } = result;
    const largest = Math.max(...problem.matrix.flat().filter(Number.isFinite).map(Math.abs));
    const rounding = (problem.n + 1) * 1e-15 * Math.max(largest, Math.abs(value));
    reasons.add(stoppedBy);
    expect(value).toBe(evaluate(problem, solution));
    if (stoppedBy === "target") expect(value).toBeLessThanOrEqual(target + rounding);
    else if (stoppedBy === "optimum") expect(value).toBeLessThanOrEqual(best + rounding);
    else {
      expect(stoppedBy).toEqual("evaluations");
      expect(value).toBeGreaterThan(target ?? -Infinity);
      expect(evaluations).toBeLessThanOrEqual(1500);
    }
  });
  await check(property, 1500);
  expect([...reasons].sort()).toEqual(["evaluations", "optimum", "target"]);
});

test("one huge leg and one null leave the target as sharp as it is without the null", async () => {
  const matrix = grid(200, 200, 1, (x) => x);
  matrix[3][4] = 1e8;
  matrix[5][6] = null;
  for (const algorithm of ["anneal", "rls", "ils"]) {
    const { value, stoppedBy } = await solve(tsp({ matrix }), { algorithm, target: 30.5, seed: 1 });
    expect(stoppedBy).toEqual("target");
    expect(value).toBeLessThanOrEqual(30.5);
  }
  const { trace, value } = await solve(tsp({ matrix }), {
    algorithm: "ils",
    seed: 1,
    maxEvaluations: 1e4,
    trace: true,
  });
  expect(trace.at(-1)[1]).toBeCloseTo(value, 3);
});

test.each([
  ["one null", (from, to) => from === 1 && to === 2, []],
  [
    "a null in every row",
    (from, to) => to === (from + 7) % 1200,
    [expect.stringMatching(/multiples of 2; the value is exact/)],
  ],
])("large whole numbers are taken with %s", async (_, isForbidden, expected) => {
  const matrix = grid(1200, 1200, 1, (x) => Math.floor(x * 2e9)).map((row, from) =>
    row.map((leg, to) => (isForbidden(from, to) ? null : leg)),
  );
  const notices = [];
  const options = { algorithm: "auto", seed: 1, maxEvaluations: 1e5, onNotice: (notice) => notices.push(notice) };
  const { value, solution } = await solve(tsp({ matrix }), options);
  const legs = solution.map((stop, k) => matrix[solution.at(k - 1)][stop]);
  expect(value).toEqual(legs.reduce((sum, leg) => sum + leg));
  expect(legs).not.toContain(null);
  expect(notices).toEqual(expected);
});

test("a function's value that ties with the target meets it, and a whole number must be equal", async () => {
  const stopOf = async (value, target) =>
    (
      await solve(custom({ n: 30, minimize: () => value }), {
        target,
        maxEvaluations: 50,
        onNotice: expect.unreachable,
      })
    ).stoppedBy;
  expect([await stopOf(0.1 + 0.2, 0.3), await stopOf(0.3 + 1e-12, 0.3), await stopOf(1e15 + 1, 1e15)]).toEqual([
    "target",
    "evaluations",
    "evaluations",
  ]);
});

const STORED = JSON.parse(readFileSync("test/fixtures/snapshots-v1-forbidden-legs.json", "utf8"));

test.each(STORED.runs)(
  "a snapshot of $algorithm that release 0.2.0 scored in other units goes on",
  async ({ snapshot, at }) => {
    const problem = tsp({ matrix: STORED.matrix });
    const run = await createRun(problem, { resume: snapshot, onNotice: quiet });
    expect(run.result()).toMatchObject(at);
    expect((await run.finish()).value).toBe(bestByEnumeration(problem));
  },
);
