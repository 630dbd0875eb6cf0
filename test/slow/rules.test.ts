import { expect, test } from "vitest";
import { arrange, solve, tsp } from "../../src/entries/index.ts";
import { inverseOf } from "../../src/spaces/permutation.ts";
import { grid, randomSource, range, rulesKeptBy, satisfies, shuffled } from "../helpers/instances.ts";

test.each([1, 2, 3])("a lattice with many pins on a hidden snake comes within a tenth of it, seed %d", async (seed) => {
  const side = 12;
  const row = (y) => range(side - 1).map((k) => [y % 2 === 0 ? 1 + k : side - 1 - k, y]);
  // Row by row and back down the first column: each leg is 1 long, and no leg is shorter.
  const snake = [...range(side).flatMap(row), ...range(side).map((k) => [0, side - 1 - k])];
  const order = shuffled(snake.length, seed);
  const points = range(snake.length).map((stop) => snake[order.indexOf(stop)]);
  const { pinned } = rulesKeptBy(order, 0, 25, randomSource(seed));
  const { solution, value } = await solve(tsp({ points, pinned }), { algorithm: "auto", seed, maxEvaluations: 2e6 });
  expect(satisfies(solution, { pinned })).toBe(true);
  expect(value).toBeLessThan(1.1 * snake.length);
});

test("a pinned beginning costs no more than a fixed first stop", async () => {
  const [points, options] = [grid(500, 2, 1, (x) => x), { algorithm: "auto", maxEvaluations: 1e6 }];
  const free = await solve(tsp({ points, first: 0 }), { ...options, seed: 1 });
  const pinned = free.solution.slice(0, 50).map((stop, position) => [position, stop]);
  expect((await solve(tsp({ points, pinned }), { ...options, seed: 2 })).value).toBeLessThan(1.02 * free.value);
});

test("100,000 pairs on 200,000 stops are prepared in steps, and a random order of them is repaired", async () => {
  const points = range(200_000).map((k) => ({ x: k % 499, y: k % 1009 }));
  const before = range(100_000).map((k) => [points[199_999 - k], points[k]]);
  let turns = 0;
  let isOver = false;
  const count = () => isOver || setImmediate(count, turns++);
  count();
  const { solution } = await arrange(points, {
    before,
    first: points[150_000],
    algorithm: "rls",
    maxEvaluations: 1,
    onNotice() {},
  });
  isOver = true;
  const places = inverseOf(solution);
  expect(range(100_000).filter((k) => places[199_999 - k] > places[k])).toEqual([]);
  expect(turns).toBeGreaterThan(6);
});
