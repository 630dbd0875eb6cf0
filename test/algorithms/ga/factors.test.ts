import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, ham, solve } from "../../../src/entries/index.ts";
import { anyRun, check, essence } from "../../helpers/runs.ts";

test("factors of 1 give the paper's run, and are not mentioned", async () => {
  const ones = { mutationFactor: 1, crossoverFactor: 1, offspringFactor: 1 };
  expect(essence(await solve(ham(50), { seed: 1, ...ones }))).toEqual(
    essence(await solve(ham(50), { algorithm: "ga", seed: 1 })),
  );
});

test.each(["wasm", "ts"])(
  "on %s the lists are as long, and the offspring as many, as the factors say",
  async (engine) => {
    const factors = { mutationFactor: 0.2, crossoverFactor: 15, offspringFactor: 1.1 };
    const run = await createRun(custom({ n: 60, minimize: () => 0 }), {
      lambda: 50,
      variant: "plain",
      restarts: false,
      seed: 1,
      engine,
      ...factors,
    });
    run.step(400);
    const { evaluations, moves } = run.search.tally;
    expect(evaluations).toBe(1 + 400 * (50 + 55));
    // A mutant has 10 moves on average, and an offspring takes 3 in 10.
    expect(moves / 400 / (50 * 10 + 55 * 3)).toBeCloseTo(1, 1);
    expect(run.result()).toMatchObject(factors);
  },
);

test("the engines agree under factors, and keep to the budget", () => {
  const factor = fc.constantFrom(0.01, 0.5, 1, 1.5, 4, 30);
  const large = fc.nat(1e6).map((seed) => ({ problem: ham(700), options: { seed, lambda: 12, maxEvaluations: 2e4 } }));
  return check(
    fc.asyncProperty(
      fc.oneof(anyRun, large),
      factor,
      factor,
      factor,
      async ({ problem, options }, mutationFactor, crossoverFactor, offspringFactor) => {
        const all = { ...options, algorithm: "ga", mutationFactor, crossoverFactor, offspringFactor };
        const [wasm, ts] = await Promise.all(["wasm", "ts"].map((engine) => solve(problem, { ...all, engine })));
        expect(essence(wasm)).toEqual(essence(ts));
        expect(wasm.evaluations).toBeLessThanOrEqual(options.maxEvaluations);
      },
    ),
    60,
  );
});

test("a snapshot keeps its factors", async () => {
  const run = await createRun(ham(40), { seed: 1, mutationFactor: 2 });
  run.step(20);
  const resume = run.snapshot();
  expect(essence(await solve(ham(40), { resume }))).toEqual(essence(await run.finish()));
  await expect(solve(ham(40), { resume, mutationFactor: 1 })).rejects.toThrow(/has mutationFactor 2/);
});

test.each([
  [{ algorithm: "rls", mutationFactor: 2 }, /applies to ga, ea only/],
  [{ crossoverFactor: 0 }, /crossoverFactor must be a number from 0.01 to 100/],
  [{ lambda: 3000, mutationFactor: 2 }, /lambda times mutationFactor/],
  [{ offspringFactor: 2, fastForward: true }, /no factors/],
])("%o is refused", (options, message) => expect(solve(ham(40), options)).rejects.toThrow(message));
