import { expect, test } from "vitest";
import { createRun, custom, evaluate, ham, solve } from "../../../src/entries/index.ts";
import { grid, range } from "../../helpers/instances.ts";
import { essence } from "../../helpers/runs.ts";

const costs = grid(12, 12, 1);
const cost = (order) => order.reduce((sum, item, at) => sum + costs[at][item], 0);
const PLAIN = { variant: "plain", lambda: 6, move: "exchange" };

test.each(["wasm", "ts"])("on %s the plain GA returns the best order that it evaluated", async (engine) => {
  let passedOver = 0;
  for (const seed of range(40)) {
    const seen = [];
    const problem = custom({ n: 12, minimize: (order) => seen[seen.push(cost(order)) - 1] });
    const { value, solution, trace } = await solve(problem, {
      ...PLAIN,
      engine,
      seed,
      maxEvaluations: 40,
      trace: true,
    });
    expect([value, cost(solution)]).toEqual([Math.min(...seen), value]);
    if (value < trace.at(-1)[1]) passedOver++;
  }
  expect(passedOver).toBeGreaterThan(5);
});

test("on Ham that order is the same on both engines, and survives a snapshot", async () => {
  let passedOver = 0;
  for (const seed of range(40)) {
    const options = { ...PLAIN, seed, maxEvaluations: 60, trace: true };
    const run = await createRun(ham(20), options);
    const result = await run.finish();
    expect(evaluate(ham(20), result.solution)).toBe(result.value);
    expect(essence(await solve(ham(20), { ...options, engine: "ts" }))).toEqual(essence(result));
    expect(essence(await solve(ham(20), { resume: run.snapshot() }))).toEqual(essence(result));
    if (result.value > result.trace.at(-1)[1]) passedOver++;
  }
  expect(passedOver).toBeGreaterThan(2);
});
