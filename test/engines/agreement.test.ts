import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, ham, oneMax, tsp } from "../../src/entries/index.ts";
import { prepareTask, startRun } from "../../src/solver/solve.ts";
import { grid, range, shuffled } from "../helpers/instances.ts";
import { anyRun, check, essence, POLICIES } from "../helpers/runs.ts";

async function expectAgreement(problem, options) {
  const runs = await Promise.all(
    ["wasm", "ts"].map((engine) => startRun(prepareTask(problem), { ...options, engine })),
  );
  const [wasm, ts] = await Promise.all(runs.map((run) => run.finish()));
  expect([wasm.engine, ts.engine]).toEqual(["wasm", "ts"]);
  expect(JSON.stringify(essence(wasm))).toBe(JSON.stringify(essence(ts)));
  expect(runs[0].search.save().tally).toEqual(runs[1].search.save().tally);
  runs.forEach((run) => run.dispose());
  return wasm;
}

test("the engines agree for every problem, algorithm, move and policy, and keep to the budget", () =>
  check(
    fc.asyncProperty(anyRun, async ({ problem, options }) => {
      const result = await expectAgreement(problem, options);
      expect(result.evaluations).toBeLessThanOrEqual(options.maxEvaluations);
      expect(result.value).toBe(evaluate(problem, result.solution));
    }),
    1500,
  ));

/** The identity with its first `misplaced` items shuffled. */
const partlySolved = (n, misplaced, seed) => [...shuffled(misplaced, seed), ...range(n).slice(misplaced)];

test("they agree where the kernel takes its shortcuts on Ham", () =>
  check(
    fc.asyncProperty(
      fc.constantFrom(64, 65, 100, 128, 300, 512, 1000, 4096, 9000, 70_000, 2 ** 17),
      fc.constantFrom(1, 0.9, 0.5, 0.1, 0.02),
      fc.constantFrom("rls", "ea", "ga", "ga", "ga"),
      fc.constantFrom(...POLICIES, "theory", 8, 60, 200),
      fc.constantFrom("practical", "plain"),
      fc.nat(1e6),
      async (n, share, algorithm, lambda, variant, seed) => {
        const initial = partlySolved(n, Math.ceil(n * share), seed);
        const policy = typeof lambda === "string" ? `${lambda}:max=100` : lambda;
        const limits = algorithm === "ga" ? { lambda: policy, maxEvaluations: 3e4 } : { maxEvaluations: 3e5 };
        await expectAgreement(ham(n), { algorithm, variant, seed, initial, trace: true, ...limits });
      },
    ),
    200,
  ));

test.each(["rls", "ea", "ga"])("they agree over a whole run of %s", async (algorithm) => {
  expect((await expectAgreement(ham(600), { algorithm, seed: 5 })).stoppedBy).toBe("optimum");
  expect((await expectAgreement(oneMax(5000), { algorithm, seed: 5 })).stoppedBy).toBe("optimum");
});

test("they agree at the greatest λ", async () => {
  expect((await expectAgreement(ham(100), { lambda: 4096, seed: 1, maxEvaluations: 9000 })).iterations).toBe(1);
});

test.each(["euclidean", "EUC_2D", "CEIL_2D", "MAX_2D", "GEO"])(
  "they agree on %s distances computed on demand",
  async (metric) => {
    const problem = tsp({ points: grid(1100, 2, 1, (x) => 80 * x), metric, open: true });
    await expectAgreement(problem, { algorithm: "ga", seed: 1, maxEvaluations: 600 });
  },
);

test("they agree on a closed tour in space", async () => {
  await expectAgreement(tsp({ points: grid(300, 3, 1, (x) => 80 * x) }), {
    algorithm: "ga",
    seed: 1,
    maxEvaluations: 3000,
  });
});
