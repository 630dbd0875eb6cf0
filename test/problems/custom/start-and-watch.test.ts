import { expect, test } from "vitest";
import { createRun, custom, solve } from "../../../src/entries/index.ts";
import { range } from "../../helpers/instances.ts";
import { essence, meanRuntime } from "../../helpers/runs.ts";
import { ON_EACH_SPACE } from "../../helpers/spaces.ts";

const placed = (order) => order.filter((item, position) => item === position).length;

test("from its local optimum, the plain EA takes its exact mean on Jump", async () => {
  const [n, gap, p] = [8, 2, 2 / 8];
  function maximize(bits) {
    const ones = bits.reduce((sum, bit) => sum + bit);
    return ones <= n - gap || ones === n ? ones + gap : n - ones;
  }
  const start = () => range(n).map((position) => Number(position >= gap));
  const jump = custom({ n, space: "bits", maximize, optimum: n + gap, start });
  const { mean, error } = await meanRuntime(jump, { algorithm: "ea", variant: "plain", mutationFactor: 2 }, 1000);
  expect(Math.abs(mean - 1 - 1 / (p ** gap * (1 - p) ** (n - gap))) / error).toBeLessThan(4);
});

test("a start draws from the seed, gives way to initial, and serves a whole population", async () => {
  const start = (random) => (random() < 0.5 ? [1, 0, 2, 3] : [0, 1, 3, 2]);
  const seen = new Set();
  const problem = custom({ n: 4, minimize: (order) => (seen.add(order.join("")), 0), start });
  const first = async (options) => (await solve(problem, { algorithm: "rls", maxEvaluations: 1, ...options })).solution;
  for (const seed of range(8)) expect(await first({ seed })).toEqual(await first({ seed, engine: "ts" }));
  await solve(problem, { algorithm: "steady-state", maxEvaluations: 10 });
  expect([...seen].sort()).toEqual(["0132", "1023"]);
  expect(await first({ initial: [3, 2, 1, 0] })).toEqual([3, 2, 1, 0]);
});

test.each(["rls", "ga", "anneal", "steady-state"])(
  "%s records with each point the measures of its solution",
  async (algorithm) => {
    const watch = { twice: (order) => 2 * placed(order.reverse().reverse()), spoils: (order) => order.fill(0).length };
    const problem = custom({ n: 20, maximize: placed, pinned: [[3, 3]], watch });
    const { trace } = await solve(problem, {
      algorithm,
      params: algorithm === "steady-state" ? { crossover: "none" } : undefined,
      seed: 1,
      maxEvaluations: 2000,
      trace: true,
    });
    expect(trace.length).toBeGreaterThan(5);
    for (const [, value, , watched] of trace) expect(watched).toEqual({ twice: 2 * value, spoils: 20 });
  },
);

test("a snapshot keeps what was watched", async () => {
  const problem = custom({ n: 20, maximize: placed, optimum: 20, watch: { first: (order) => order[0] } });
  const run = await createRun(problem, { algorithm: "rls", seed: 1, trace: true });
  run.step(100);
  expect(essence(await solve(problem, { resume: run.snapshot() }))).toEqual(essence(await run.finish()));
});

test.each(Object.entries(ON_EACH_SPACE))("noise gets the solution that has the value, on %s", async (_, [input]) => {
  let calls = 0;
  function noise(value, random, solution) {
    calls++;
    expect(input.minimize(solution)).toBe(value);
    return value + random();
  }
  await solve(custom({ ...input, noise }), { lambda: 3, seed: 1, maxEvaluations: 300 });
  expect(calls).toBeGreaterThan(290);
});

test.each([
  [{ start: () => [0, 0, 1] }, /what start returned is not a permutation/],
  [{ start: () => [1, 0, 2], pinned: [[0, 0]] }, /what start returned/],
  [{ start: [0, 1, 2] }, /start must be a function/],
  [{ watch: placed }, /must come in an object/],
  [{ watch: { "two words": placed } }, /needs a name of its own/],
  [{ watch: { none: () => NaN } }, /what watch.none returned must be a finite number/],
])("%o is refused", (more, message) =>
  expect(async () => solve(custom({ n: 3, maximize: placed, ...more }), { trace: true })).rejects.toThrow(message),
);
