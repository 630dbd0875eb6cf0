import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, ham, solve } from "../../src/entries/index.ts";
import { check } from "../helpers/runs.ts";

const placed = (order) => order.filter((item, position) => item === position).length;

/** Ham as a function that counts its calls, up to the first that meets the goal. */
function countingHam(n, goal, more) {
  const count = { calls: 0, firstHit: null };
  const maximize = (order) => {
    count.calls++;
    if (placed(order) >= goal) count.firstHit ??= count.calls;
    return placed(order);
  };
  return { count, problem: custom({ n, maximize, optimum: n, ...more }) };
}

const METHODS = [
  { algorithm: "rls" },
  { algorithm: "ea" },
  { algorithm: "ea", mutation: "scramble" },
  { algorithm: "one-plus-lambda" },
  { algorithm: "exact" },
  ...["practical", "plain"].flatMap((variant) => [
    { lambda: 4, variant },
    { lambda: 3, variant, crossover: "cycle" },
  ]),
];

test.each(METHODS)("firstHit is the call that first met the goal: %o", async (method) => {
  for (let seed = 1; seed <= 12; seed++) {
    const target = seed % 2 ? 4 : undefined;
    const { count, problem } = countingHam(7, target ?? 7);
    const result = await solve(problem, { ...method, seed, target, engine: seed % 4 < 2 ? "ts" : "wasm" });
    expect(result.firstHit).toBe(count.firstHit);
  }
});

test("a plain GA that has passed over the optimum has hit it, though it is cut off", async () => {
  const results = [];
  for (let seed = 1; seed <= 60; seed++)
    results.push(await solve(ham(4), { lambda: 2, variant: "plain", maxEvaluations: 20, seed }));
  expect(results.map(({ firstHit }) => firstHit !== null)).toEqual(results.map(({ value }) => value === 4));
  expect(results.some(({ firstHit, stoppedBy }) => firstHit && stoppedBy === "evaluations")).toBe(true);
  expect(results.some(({ firstHit }) => firstHit === null)).toBe(true);
});

test("noise that flatters a solution makes no hit", async () => {
  const { problem } = countingHam(30, 30, { noise: (value) => value + 30 });
  expect(await solve(problem, { lambda: 4, maxEvaluations: 200, seed: 1 })).toMatchObject({ firstHit: null });
});

test("the shortcuts on Ham find the hit that the plain steps do", async () => {
  const cases = fc.record({
    n: fc.constantFrom(12, 100, 300, 2000),
    lambda: fc.constantFrom(2, 9, 20, 70),
    target: fc.integer({ min: 3, max: 12 }),
    variant: fc.constantFrom("practical", "plain"),
    seed: fc.nat(1e6),
  });
  await check(
    fc.asyncProperty(cases, async ({ n, ...options }) => {
      const limited = { ...options, maxEvaluations: 2e4 };
      const [wasm, ts] = [await solve(ham(n), limited), await solve(ham(n), { ...limited, engine: "ts" })];
      expect(wasm.firstHit).toBe(ts.firstHit);
      if (options.variant === "practical" && wasm.firstHit)
        expect(wasm.evaluations - wasm.firstHit).toBeLessThan(2 * options.lambda);
    }),
    400,
  );
});

test("a run that is resumed with a higher target hits that one", async () => {
  const run = await createRun(ham(40), { seed: 1, target: 5 });
  await run.finish();
  const resumed = await solve(ham(40), { resume: run.snapshot(), target: 20 });
  expect(resumed.firstHit).toBe((await solve(ham(40), { seed: 1, target: 20 })).firstHit);
});
