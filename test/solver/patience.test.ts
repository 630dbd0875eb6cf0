import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange, createRun, custom, ham, linearOrdering, solve, tsp } from "../../src/entries/index.ts";
import { oneMax } from "../../src/problems/benchmarks/one-max.ts";
import { grid, range } from "../helpers/instances.ts";
import { mustCli } from "../helpers/processes.ts";
import { anyRun, check, essence } from "../helpers/runs.ts";

test.each(["rls", "ea", "anneal", "auto"])(
  "%s stops just so many evaluations after its last improvement",
  async (algorithm) => {
    const problem = custom({ n: 12, minimize: (order) => order[0] + 2 * order[5] });
    const { stoppedBy, evaluations, trace } = await solve(problem, { algorithm, patience: 777, seed: 1, trace: true });
    expect([stoppedBy, evaluations - trace.at(-1)[0]]).toEqual(["patience", 777]);
  },
);

test("the stop does not depend on the engine, on steps or on a snapshot", () =>
  check(
    fc.asyncProperty(anyRun, fc.integer({ min: 1, max: 300 }), async ({ problem, options }, patience) => {
      const run = await createRun(problem, { ...options, patience, engine: "ts" });
      for (let step = 0; step < 9; step++) run.step(7);
      const resumed = await solve(problem, { resume: run.snapshot(), onNotice: () => {} });
      expect(essence(resumed)).toEqual(essence(await solve(problem, { ...options, patience })));
    }),
    100,
  ));

test("it takes the place of the default budget, in arrange and in the command", async () => {
  const { stoppedBy, evaluations } = await arrange(grid(20, 2, 1), { patience: 2e5, seed: 1 });
  expect(stoppedBy).toEqual("patience");
  expect(evaluations).toBeGreaterThan(2e5);
  expect(await mustCli("solve examples/capitals.csv --algorithm auto --patience 1000")).toMatch(
    /stopped by +the patience/,
  );
  await expect(solve(ham(9), { patience: 0 })).rejects.toThrow(/patience must be a whole number/);
  await expect(solve(ham(9), { patience: 9, fastForward: true })).rejects.toThrow(/takes no patience/);
});

const sameArtist = (a, b) => Number(a % 3 === b % 3);

test.each([
  ["a short playlist", tsp({ matrix: range(9).map((a) => range(9).map((b) => sameArtist(a, b))), open: true }), 0],
  ["a long playlist", tsp({ matrix: range(30).map((a) => range(30).map((b) => sameArtist(a, b))), open: true }), 0],
  ["a ranking of equals", linearOrdering({ matrix: range(9).map(() => Array(9).fill(1)) }), 36],
])("each seed gives %s another of its best orders", async (_, problem, best) => {
  const results = await Promise.all(range(6).map((seed) => solve(problem, { algorithm: "auto", seed })));
  expect(results.map(({ value }) => value)).toEqual(Array(6).fill(best));
  expect(new Set(results.map(({ solution }) => solution.join())).size).toBe(6);
});

test("a snapshot knows the last improvement, though the kernel went on after it", async () => {
  const improvedAt = async (engine) => {
    const run = await createRun(oneMax(300), { algorithm: "rls", seed: 1, engine });
    run.step(1500);
    return JSON.parse(run.snapshot().content).improvedAt;
  };
  expect(await improvedAt("wasm")).toBe(await improvedAt("ts"));
  expect(await improvedAt("wasm")).toBeLessThan(1500);
});
