import fc from "fast-check";
import { expect, test } from "vitest";
import { chanceOfRealIteration, idleGaCost } from "../../../src/algorithms/fast-forward/odds.portable.ts";
import { createRun, evaluate, ham, oneMax, solve } from "../../../src/entries/index.ts";
import { range, shuffled } from "../../helpers/instances.ts";
import { check, essence, POLICIES } from "../../helpers/runs.ts";

const anyRun = fc
  .record({
    n: fc.constantFrom(1024, 1500),
    misplaced: fc.constantFrom(1024, 300, 70, 5),
    algorithm: fc.constantFrom("rls", "ea", "ga", "ga", "ga"),
    policy: fc.constantFrom(...POLICIES.filter((policy) => policy !== "spread"), "theory"),
    variant: fc.constantFrom("practical", "plain"),
    seed: fc.nat(1e6),
    maxEvaluations: fc.integer({ min: 1, max: 400_000 }),
  })
  .map(({ n, misplaced, policy, ...options }) => ({
    problem: ham(n),
    options: {
      ...options,
      lambda: options.algorithm !== "ga" ? undefined : typeof policy === "string" ? `${policy}:max=30` : policy,
      initial: [...shuffled(misplaced, options.seed), ...range(n).slice(misplaced)],
      fastForward: true,
      trace: true,
    },
  }));

test("the engines agree, budgets hold, and neither slices nor snapshots change the run", () =>
  check(
    fc.asyncProperty(anyRun, fc.integer({ min: 1, max: 5000 }), async ({ problem, options }, cut) => {
      const whole = await solve(problem, options);
      expect(whole).toMatchObject({ fastForward: true, value: evaluate(problem, whole.solution) });
      expect(Number.isInteger(whole.evaluations)).toEqual(true);
      expect(whole.evaluations).toBeLessThanOrEqual(options.maxEvaluations);
      const run = await createRun(problem, options);
      for (const iterations of [cut, 1, cut]) run.step(iterations);
      const resumed = await solve(problem, { resume: run.snapshot(), engine: "ts" });
      expect(JSON.stringify(essence(resumed))).toBe(JSON.stringify(essence(whole)));
      run.dispose();
    }),
    150,
  ));

test.each([true, false])("the closed forms equal their defining sums (practical: %s)", (practical) => {
  const [m, lambda, count, miss] = [523_776, 3.5, 4, 1 - 900 / 523_776];
  let chance = (1 - lambda / m) ** m;
  const chances = range(60).map((length) =>
    length === 0 ? (practical ? 0 : chance) : (chance *= ((m - length + 1) / length) * (lambda / (m - lambda))),
  );
  const sum = (term) => chances.reduce((total, weight, length) => total + (weight && weight * term(length)), 0);
  const idle = (length) => miss ** (count * length);
  const whole = (length) => (practical ? lambda ** -length / (1 - (1 - 1 / lambda) ** length) : 0);
  expect(chanceOfRealIteration(m, lambda, Math.log(miss), practical)).toBeCloseTo(1 - sum(idle) / sum(() => 1), 12);
  expect(idleGaCost(m, lambda, Math.log(miss), practical)).toBeCloseTo(
    sum((length) => idle(length) * count * (2 - whole(length))) / sum(idle),
    10,
  );
});

test("a chance far below 1e-14 keeps its digits", () => {
  expect(chanceOfRealIteration(1.4e14, 1, -1e-15, false) / 1e-15).toBeCloseTo(1, 10);
});

test("below n = 1024 every evaluation is made, and it is never on by default", async () => {
  const plain = await solve(ham(1023), { algorithm: "rls", seed: 1 });
  expect(plain.fastForward).toBe(false);
  expect(essence(await solve(ham(1023), { algorithm: "rls", seed: 1, fastForward: true }))).toEqual(essence(plain));
  expect((await solve(ham(1024), { maxEvaluations: 1 })).fastForward).toBe(false);
});

test.each([
  [oneMax(2000), {}, /Ham only/],
  [ham(2000), { move: "jump" }, /move jump/],
  [ham(2000), { algorithm: "anneal" }, /anneal/],
  [ham(2000), { lambda: () => 2 }, /built-in policy/],
])("anything else is refused with the reason (case %#)", (problem, options, reason) =>
  expect(solve(problem, { ...options, fastForward: true })).rejects.toThrow(reason),
);
