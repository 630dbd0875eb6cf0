import { expect, test } from "vitest";
import { parseAlgorithm } from "../../../src/algorithms/algorithm-text.ts";
import { createRun, custom, evaluate, ham, oneMax, solve, tsp } from "../../../src/entries/index.ts";
import { range, shuffled } from "../../helpers/instances.ts";
import { essence, meanAndError } from "../../helpers/runs.ts";
import { firstBits, hamOnEach, leadingOnes } from "../../helpers/spaces.ts";

function* rls({ start, mutate }) {
  let best = start();
  let score = yield best;
  for (;;) {
    const child = mutate(best, 1);
    const next = yield child;
    if (next >= score) [best, score] = [child, next];
  }
}

test.each([
  ["a generator of RLS on Ham", ham(8), { algorithm: rls }, 58.538796],
  ["the same on LeadingOnes", leadingOnes(10), { algorithm: rls }, 51],
  [
    "the plain (1+1) EA as one-plus-lambda",
    leadingOnes(10),
    { algorithm: "one-plus-lambda", params: { offspring: 1 }, variant: "plain" },
    1 + (0.9 ** -9 - 0.9) / 0.02,
  ],
  [
    "the same as steady-state",
    leadingOnes(10),
    { algorithm: "steady-state", params: { mu: 1 }, variant: "plain" },
    1 + (0.9 ** -9 - 0.9) / 0.02,
  ],
])("%s takes the exact mean of evaluations", async (_, problem, options, exact) => {
  const counts = [];
  for (const seed of range(700)) counts.push((await solve(problem, { ...options, seed })).evaluations);
  const { mean, error } = meanAndError(counts);
  expect(Math.abs(mean - exact) / error).toBeLessThan(3.5);
});

const stops = tsp({ points: range(9).map((k) => [(k * 37) % 11, (k * 5.5) % 7]) });

test("each yield counts and is answered with its score; the best is reported; the budget and the trace hold", async () => {
  const [initial, scores] = [shuffled(9, 1), []];
  function* sampling({ start, params }) {
    expect(params).toEqual({ depth: 3 });
    for (let solution = start(); ; solution = start()) {
      scores.push(-evaluate(stops, solution));
      expect(yield solution).toBeCloseTo(scores.at(-1), 6);
    }
  }
  const result = await solve(stops, {
    algorithm: sampling,
    initial,
    params: { depth: 3 },
    maxEvaluations: 50,
    trace: true,
  });
  expect(result).toMatchObject({
    algorithm: "custom",
    evaluations: 50,
    stoppedBy: "evaluations",
    params: { depth: 3 },
  });
  expect(scores).toHaveLength(50);
  expect(scores[0]).toBe(-evaluate(stops, initial));
  expect(result.value).toBeCloseTo(-Math.max(...scores), 9);
  expect(result.trace.at(-1)[0]).toBe(1 + scores.indexOf(Math.max(...scores)));
});

test("a generator may end by itself, and its first solution need not be the start", async () => {
  const algorithm = () =>
    [
      [1, 0, 2],
      [1, 2, 0],
    ].values();
  const result = await solve(ham(3), { algorithm, initial: [0, 1, 2] });
  expect(result).toMatchObject({ stoppedBy: "finished", evaluations: 2, value: 1, solution: [1, 0, 2] });
});

test.each([
  ...["order", "partially-mapped", "cycle", "none"].flatMap((crossover) => [
    [ham(12), { crossover }],
    [hamOnEach([4, 6]), { crossover }],
  ]),
  [oneMax(30), {}],
  [firstBits(20, 6), { crossover: "uniform" }],
])("steady-state reaches the optimum, alike on both engines: %#", async (problem, params) => {
  const options = { algorithm: "steady-state", params: { mu: 4, ...params }, seed: 1 };
  const [wasm, ts] = await Promise.all(["wasm", "ts"].map((engine) => solve(problem, { ...options, engine })));
  expect(wasm.stoppedBy).toBe("optimum");
  expect(essence(wasm)).toEqual(essence(ts));
});

test("rules hold for a generator's moves, and an asynchronous function gives the same run", async () => {
  const minimize = (order) => order.reduce((sum, item, k) => sum + ((item * k) % 7), 0);
  const input = { n: 9, pinned: [[2, 5]], before: [[8, 0]] };
  const options = { algorithm: "one-plus-lambda", seed: 2, maxEvaluations: 200 };
  const now = await solve(custom({ ...input, minimize }), options);
  expect(now.solution[2]).toBe(5);
  const later = await solve(custom({ ...input, minimize: async (order) => minimize(order) }), options);
  expect(essence(later)).toEqual(essence(now));
});

test("it takes no snapshot", async () => {
  const run = await createRun(ham(9), { algorithm: rls });
  expect(() => run.snapshot()).toThrow(/cannot be saved in mid-run/);
});

test.each([
  [ham(3), { algorithm: () => 1 }, /must be a generator/],
  [ham(3), { algorithm: () => [].values() }, /ended before it had yielded/],
  [ham(3), { algorithm: () => [[0, 0, 1]].values() }, /the algorithm's solution is not a permutation/],
  [
    ham(3),
    {
      async *algorithm() {
        yield [0, 1, 2];
      },
    },
    /must not be async/,
  ],
  [ham(9), { algorithm: rls, lambda: 3 }, /lambda applies to ga only/],
  [ham(9), { algorithm: "steady-state", params: { nu: 3 } }, /unknown steady-state param "nu"/],
  [ham(9), { algorithm: "steady-state", params: { mu: 0 } }, /mu must be a whole number/],
  [oneMax(9), { algorithm: "steady-state", params: { crossover: "order" } }, /choose from uniform, none/],
  [custom({ n: 5, minimize: () => 0, pinned: [[0, 1]] }), { algorithm: "steady-state" }, /do not keep pinned/],
  [ham(9), { params: { mu: 3 } }, /this ga has none/],
  [ham(9), { algorithm: rls, params: { mu: [3] } }, /params.mu must be/],
])("what makes no sense is refused: %#", (problem, options, cause) =>
  expect(solve(problem, options)).rejects.toThrow(cause),
);

test.each([
  ["steady-state:mu=4:crossover=cycle:move=jump", { move: "jump", params: { mu: 4, crossover: "cycle" } }],
  ["C:\\mine.mjs:depth=3:max=2:greedy=true", { algorithm: "C:\\mine.mjs", params: { depth: 3, max: 2, greedy: true } }],
  ["ga:./policy.mjs:beta=2:crossover=cycle", { lambda: "./policy.mjs", crossover: "cycle", params: { beta: 2 } }],
  ["ga:one-fifth:max=9:crossover=./c.mjs:cuts=2", { lambda: "one-fifth:max=9", params: { cuts: 2 } }],
  ["ga:/home/policy.mjs:depth=2", { algorithm: "ga", lambda: "/home/policy.mjs", params: { depth: 2 } }],
  ["ea:mutation=./m.mjs:max=2", { mutation: "./m.mjs", params: { max: 2 } }],
])("%s has its params", (text, written) => expect(parseAlgorithm(text)).toMatchObject(written));

test("a param that no code reads is refused, and one in a rare branch or a helper is not", async () => {
  const depthOf = (settings) => settings.depth;
  const lambda = ({ params, iterations }) => (iterations > 1e9 ? params.rare : depthOf(params));
  const run = (params) => solve(ham(200), { lambda, params, seed: 1, maxEvaluations: 2e4 });
  expect((await run({ depth: 2, rare: 1 })).params).toEqual({ depth: 2, rare: 1 });
  await expect(run({ depth: 2, a: 1 })).rejects.toThrow(
    "your code never reads the param a, so it would change nothing",
  );
  const mutation = (order) => order.reverse();
  await expect(solve(ham(9), { algorithm: "ea", mutation, params: { a: 1 }, maxEvaluations: 5 })).rejects.toThrow(
    /param a/,
  );
});
