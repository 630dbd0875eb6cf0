import { expect, test } from "vitest";
import { createRun, custom, ham, solve } from "../../../src/entries/index.ts";
import { range } from "../../helpers/instances.ts";
import { essence, meanAndError } from "../../helpers/runs.ts";
import { leadingOnes } from "../../helpers/spaces.ts";

const cost = (order) => order.reduce((sum, item, k) => sum + ((item * 5 + k * 3) % 11) * (k % 4), 0);
const noise = (value, random) => value + 20 * (random() - 0.5);

const METHODS = [
  { algorithm: "rls" },
  { algorithm: "rls", reevaluate: true },
  { algorithm: "ea", mutation: (order) => order.unshift(order.pop()) && order, reevaluate: true },
  { algorithm: "ga", lambda: 3, reevaluate: true },
  { algorithm: "ga", variant: "plain", crossover: "cycle" },
  { algorithm: "auto" },
];

test.each([...METHODS, { algorithm: "steady-state" }])(
  "%j reports the best true value of all that it evaluated, and each evaluation draws noise once",
  async (method) => {
    const values = [];
    const problem = custom({
      n: 12,
      minimize: cost,
      noise: (value, random) => (values.push(value), noise(value, random)),
    });
    const { value, solution, evaluations, trace } = await solve(problem, {
      ...method,
      seed: 1,
      maxEvaluations: 3000,
      trace: true,
    });
    expect(values).toHaveLength(evaluations);
    expect([value, cost(solution), trace.at(-1)[1]]).toEqual(range(3).map(() => Math.min(...values)));
  },
);

test.each(METHODS)("%j repeats from its seed, across a snapshot and whatever engine is asked for", async (method) => {
  const problem = custom({ n: 12, minimize: cost, noise });
  const [options, notices] = [{ ...method, seed: 1, maxEvaluations: 2000, trace: true }, []];
  const whole = await solve(problem, { ...options, engine: "wasm", onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([expect.stringMatching(/noise is JavaScript, so the run is on the TypeScript engine/)]);
  const run = await createRun(problem, options);
  run.step(40);
  const resume = run.snapshot();
  expect(essence(await solve(problem, { resume, mutation: method.mutation }))).toEqual(essence(whole));
  const other = custom({ n: 12, minimize: cost, noise: (value, random) => value + random() });
  await expect(solve(other, { resume, mutation: method.mutation })).rejects.toThrow(/another problem/);
});

test("a run stops when the true value is the optimum, and not when a noisy one is", async () => {
  const problem = leadingOnes(6, { noise: (_, random) => 12 * random() });
  const result = await solve(problem, { algorithm: "rls", reevaluate: true, seed: 1 });
  expect(result).toMatchObject({ stoppedBy: "optimum", value: 6, solution: [1, 1, 1, 1, 1, 1] });
});

test("with noise too small to matter, evaluating the parent again doubles the exact mean of RLS", async () => {
  const problem = leadingOnes(8, { noise: (value, random) => value + random() / 2 });
  const counts = [];
  for (const seed of range(600))
    counts.push((await solve(problem, { algorithm: "rls", reevaluate: true, seed })).evaluations);
  const { mean, error } = meanAndError(counts);
  expect(Math.abs(mean - (1 + 8 ** 2)) / error).toBeLessThan(3.5);
});

test("reevaluate also serves a function that is noisy by itself, in the kernel", async () => {
  const resultOn = (engine) => {
    let calls = 0;
    const problem = custom({ n: 9, minimize: (order) => cost(order) + ((calls++ * 7) % 5) });
    return solve(problem, {
      algorithm: "rls",
      reevaluate: true,
      restarts: false,
      engine,
      seed: 1,
      maxEvaluations: 201,
      onNotice() {},
    });
  };
  const wasm = await resultOn("wasm");
  expect(wasm).toMatchObject({ engine: "wasm", iterations: 100, reevaluate: true });
  expect(essence(wasm)).toEqual(essence(await resultOn("ts")));
});

test.each([
  [ham(9), { reevaluate: true }, /ham has one value for each solution/],
  [custom({ n: 5, minimize: cost, noise }), { algorithm: "exact" }, /does not apply under noise/],
  [custom({ n: 5, minimize: cost, noise }), { algorithm: "anneal", reevaluate: true }, /applies to ga, ea, rls only/],
  [custom({ n: 5, minimize: async () => 1, noise }), {}, /answers at once/],
  [custom({ n: 5, minimize: cost, noise: () => undefined }), {}, /what noise returned must be a finite number/],
])("what makes no sense is refused: %#", (problem, options, cause) =>
  expect(solve(problem, options)).rejects.toThrow(cause),
);
