import { describe, expect, test } from "vitest";
import { evaluate, flowShop, linearOrdering, qap, solve, tsp } from "../../src/entries/index.ts";
import { grid, MAKERS, permutations, range, satisfies } from "../helpers/instances.ts";
import { essence } from "../helpers/runs.ts";

// prettier-ignore
describe("values worked out by hand", () => {
  const pair = (metric, to) => evaluate(tsp({ points: [to.map(() => 0), to], metric, open: true }), [0, 1]);

  test.each([
    ["euclidean", [1, 1], Math.SQRT2],
    ["EUC_2D", [1.5, 2], 3],
    ["EUC_3D", [1, 2, 2.4], 3],
    ["CEIL_2D", [3, 4.01], 6],
    ["MAN_2D", [1.25, -1.25], 3],
    ["MAN_3D", [1, 2, -3.4], 6],
    ["MAX_2D", [-2.5, 1], 3],
    ["MAX_3D", [1, 2, 7.4], 7],
    ["ATT", [10, 0], 4],
    ["GEO", [0, -1.3], 167],
    ["great-circle", [90, 0], (Math.PI / 2) * 6371.0088],
    ["great-circle", [0, 180], Math.PI * 6371.0088],
  ])("%s to %j is %d", (metric, to, distance) => expect(pair(metric, to)).toBeCloseTo(distance, 8));

  test("an asymmetric tour, whose diagonal is ignored", () => {
    const matrix = [[Infinity, 1, 10], [20, NaN, 2], [3, 30, 9]];
    expect([[0, 1, 2], [0, 2, 1]].map((tour) => evaluate(tsp({ matrix }), tour))).toEqual([6, 60]);
    expect(evaluate(tsp({ matrix, open: true }), [0, 1, 2])).toBe(3);
  });

  test("the other problems", () => {
    expect(evaluate(qap({ flow: [[1, 2], [3, 4]], distance: [[5, 6], [7, 8]] }), [1, 0])).toBe(8 + 14 + 18 + 20);
    expect([[0, 1], [1, 0]].map((jobs) => evaluate(flowShop({ times: [[3, 2], [1, 4]] }), jobs))).toEqual([9, 7]);
    expect(evaluate(linearOrdering({ matrix: [[9, 1, 2], [4, 9, -8], [16, 32, 9]] }), [2, 0, 1])).toBe(49);
  });
});

describe.each(Object.keys(MAKERS).filter((name) => !/^(ham|onemax|sorting)/.test(name)))("%s", (name) => {
  const problem = MAKERS[name](7, 11);
  const allowed = (order) => satisfies(order, problem);
  const values = [...permutations(range(7))].filter(allowed).map((order) => evaluate(problem, order));
  const optimum = name.includes("ordering") ? Math.max(...values) : Math.min(...values);

  test.each(["ga", "ea", "rls", "anneal"])(
    "%s finds the optimum that enumeration gives, with every move",
    async (algorithm) => {
      for (const move of ["exchange", "reverse", "jump", "mixed"]) {
        const { value } = await solve(problem, { algorithm, move, seed: 1, maxEvaluations: 100_000 });
        expect(value).toBeCloseTo(optimum, 7);
      }
    },
  );
});

test.each([
  ["rounded tour", "reverse"],
  ["asymmetric tour", "jump"],
  ["symmetric qap", "exchange"],
  ["flow shop", "jump"],
  ["linear ordering", "jump"],
])("the default move for a %s is %s, and the problem can be posted", async (name, move) => {
  const problem = MAKERS[name](9, 1);
  const options = { algorithm: "ga", seed: 1, maxEvaluations: 500 };
  const result = await solve(problem, options);
  expect(result.move).toBe(move);
  expect(essence(await solve(structuredClone(problem), options))).toEqual(essence(result));
});

test("restarts leave local optima, and can be turned off", async () => {
  const problem = MAKERS["rounded tour"](50, 1);
  const options = { algorithm: "rls", seed: 1, maxEvaluations: 1e6 };
  const [free, stuck] = [await solve(problem, options), await solve(problem, { ...options, restarts: false })];
  expect(free.restarts).toBeGreaterThan(0);
  expect(stuck.restarts).toEqual(0);
  expect(free.value).toBeLessThan(stuck.value);
});

test("annealing needs no scale: distances 2^20 times larger give the same tour", async () => {
  const matrix = grid(30, 30, 1);
  const options = { algorithm: "anneal", seed: 1, maxEvaluations: 1e5 };
  const scaled = await solve(tsp({ matrix: matrix.map((row) => row.map((entry) => entry * 2 ** 20)) }), options);
  expect(scaled.solution).toEqual((await solve(tsp({ matrix }), options)).solution);
});

test("names come back in the order of the tour", async () => {
  const points = [3, 1, 2, 0].map((lat) => ({ lat, lon: 0 }));
  const { names } = await solve(tsp({ points, names: ["d", "b", "c", "a"], open: true, first: 3 }), {
    maxEvaluations: 999,
  });
  expect(names).toEqual(["a", "b", "c", "d"]);
});

// prettier-ignore
test.each([
  [() => tsp({}), /either points or a matrix/],
  [() => tsp({ pionts: [] }), /did you mean "points"/],
  [() => tsp({ points: [] }), /number of points/],
  [() => tsp({ points: [[0, 0], [1]] }), /points\[1\] has 1 coordinates/],
  [() => tsp({ points: [[0, NaN]] }), /points\[0\].*NaN/],
  [() => tsp({ points: [{ lat: 91, lon: 0 }] }), /latitude/],
  [() => tsp({ matrix: [[0, 1], [1]] }), /matrix\[1\] has 1 entries/],
  [() => tsp({ matrix: [[0, -Infinity], [1, 0]] }), /matrix\[0\]\[1\] must be a finite/],
  [() => tsp({ matrix: Array(5000) }), /4096/],
  [() => tsp({ matrix: [[0, 1], [1, 0]], first: 2 }), /first must be/],
  [() => solve(tsp({ matrix: [[0, 1e18], [1, 0]] })), /too large to add exactly/],
  [() => solve(tsp({ points: [[0, 0], [1e200, 1e200]] })), /too large/],
  [() => solve(tsp({ matrix: [[0, 1e14, 0.1], [0.2, 0, 0.1], [0.1, 0.3, 0]] })), /too wide a range/],
  [() => solve(tsp({ matrix: [[0, 1], [1, 0]], first: 1 }), { initial: [0, 1] }), /fixed first stop/],
  [() => qap({ flow: [[1]], distance: [[1, 2], [3, 4]] }), /same size/],
  [() => flowShop({ times: [[1, -2]] }), /times\[0\]\[1\]/],
].map(([call, message]) => [message, call]))("bad data is refused with %s", async (message, call) => {
  await expect(async () => call()).rejects.toThrow(message);
});
