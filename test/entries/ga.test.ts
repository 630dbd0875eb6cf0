import { expect, test } from "vitest";
import * as small from "../../src/entries/ga.ts";
import * as main from "../../src/entries/index.ts";
import { essence } from "../helpers/runs.ts";

const displacement = (order) => order.reduce((sum, item, position) => sum + Math.abs(item - position), 0);

test.each(["ga", "ea", "rls"])("%s gives the runs of the main entry, on both engines", async (algorithm) => {
  for (const [make, argument, more] of [
    ["ham", 300],
    ["ham", 20, { move: "jump" }],
    ["oneMax", 200],
    ["custom", { n: 12, minimize: displacement, before: [[3, 1]] }],
  ]) {
    const options = { algorithm, seed: 1, maxEvaluations: 20_000, onNotice() {}, ...more };
    const due = essence(await main.solve(main[make](argument), options));
    const problem = small[make](argument);
    for (const engine of ["wasm", "ts"])
      expect(essence(await small.solve(problem, { ...options, engine }))).toEqual(due);
    expect(small.evaluate(problem, due.solution)).toBe(due.value);
  }
});

test("the GA is its default, also for a function, and a run can be resumed", async () => {
  const problem = small.custom({ n: 12, minimize: displacement });
  const run = await small.createRun(problem, { seed: 1, maxEvaluations: 3000 });
  run.step(20);
  const resumed = await small.solve(problem, { resume: run.snapshot() });
  expect(essence(resumed)).toEqual({ ...essence(await run.finish()), algorithm: "ga" });
});

test.each([
  [main.tsp({ points: [[0, 0]] }), {}],
  [main.ham(9), { algorithm: "anneal" }],
  [main.ham(9), { algorithm: "ea", mutation: "poisson" }],
  [main.ham(2000), { fastForward: true }],
])("what it lacks names the main entry: $name %j", (problem, options) =>
  expect(small.solve(problem, options)).rejects.toThrow(/only in the main entry/),
);
