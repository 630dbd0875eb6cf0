import fc from "fast-check";
import { expect, test } from "vitest";
import { custom, evaluate, qap, solve } from "../../src/entries/index.ts";
import { Pins } from "../../src/spaces/rules/constraints.ts";
import { checkRules, repairFor } from "../../src/spaces/rules/precedence.ts";
import { grid, permutations, range, satisfies, shuffled } from "../helpers/instances.ts";
import { check } from "../helpers/runs.ts";

const displacement = (order) => order.reduce((sum, item, k) => sum + Math.abs(item - k), 0);

test("constraints are refused exactly if no order satisfies them, and repairs reach exactly the orders that do", () => {
  const pairs = (n, maxLength) => fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1)), { maxLength });
  const cases = fc.integer({ min: 1, max: 6 }).chain((n) =>
    fc.record({
      n: fc.constant(n),
      pinned: pairs(n, 2),
      before: pairs(n, 4).map((all) => all.filter(([a, b]) => a !== b)),
    }),
  );
  check(
    fc.property(cases, ({ n, pinned, before }) => {
      const allowed = [...permutations(range(n))].filter((order) => satisfies(order, { pinned, before }));
      if (allowed.length === 0)
        return void expect(() => custom({ n, pinned, before, minimize: displacement })).toThrow(/item \d/);
      const pins = new Pins(n, pinned);
      const repair = (order) => {
        const items = Int32Array.from(pins.decode(order));
        expect(repairFor(checkRules(n, pins, before), pins, before).apply(items)).toBe(-1);
        return pins.freePositions.map((position) => pins.freeItems.indexOf(items[position]));
      };
      const reached = new Set(
        [...permutations(range(pins.freeItems.length))].map((order) => pins.decode(repair(order)).join()),
      );
      expect(reached).toEqual(new Set(allowed.map(String)));
    }),
    3000,
  );
});

test.each(["auto", "ga", "ea", "rls"])(
  "with 20 pairs among 40 items, %s asks only about orders that satisfy them",
  async (algorithm) => {
    const items = shuffled(40, 1);
    const constraints = { before: range(20).map((k) => [items[2 * k], items[2 * k + 1]]), pinned: [[20, items[1]]] };
    const minimize = (order) => (satisfies(order, constraints) ? displacement(order) : NaN);
    const { solution, value } = await solve(custom({ n: 40, minimize, ...constraints }), {
      algorithm,
      seed: 1,
      maxEvaluations: 1e4,
    });
    expect(satisfies(solution, constraints)).toEqual(true);
    expect(value).toBeLessThan(300);
  },
);

test.each([{ pinned: [[0, 5]] }, { before: [[9, 3]] }])("under %j a function may spoil its order", async (rules) => {
  const spoiling = (order) => {
    const value = displacement(order);
    order.fill(0);
    return value;
  };
  const run = (minimize) => solve(custom({ n: 12, minimize, ...rules }), { seed: 1, maxEvaluations: 2000 });
  const { solution, value } = await run(displacement);
  expect(await run(spoiling)).toMatchObject({ solution, value });
});

test("with every item pinned, the one solution is the result", async () => {
  const pinned = [
    [0, 1],
    [1, 0],
  ];
  for (const problem of [
    custom({ n: 2, minimize: displacement, pinned }),
    qap({ flow: grid(2, 2, 1), distance: grid(2, 2, 2), pinned }),
  ]) {
    for (const algorithm of ["auto", "ga", "anneal"])
      expect(await solve(problem, { algorithm })).toMatchObject({ solution: [1, 0], stoppedBy: "optimum" });
  }
});

test.each([
  [
    {
      before: [
        [1, 2],
        [2, 3],
        [3, 1],
        [0, 1],
      ],
    },
    /item 1 before item 2 before item 3 before item 1$/,
  ],
  [{ before: [[2, 2]] }, /item 2 before item 2$/],
  [
    {
      pinned: [
        [0, 1],
        [0, 2],
      ],
    },
    /item 1 and item 2 are both pinned to position 0/,
  ],
  [
    {
      pinned: [[1, 4]],
      before: [
        [0, 4],
        [2, 4],
      ],
    },
    /no room for item 0, item 2 around the pinned item 4/,
  ],
  [{ pinned: [[5, 0]] }, /pinned\[0\]\[0\] must be a whole number from 0 to 4/],
  [{ before: [[0, 1]], delta: { exchange: () => 0 } }, /delta cannot/],
])("%j is refused", (constraints, message) =>
  expect(() => custom({ n: 5, minimize: displacement, ...constraints })).toThrow(message),
);

test("a solution that breaks them is refused", async () => {
  const problem = custom({ n: 3, minimize: displacement, pinned: [[0, 2]], before: [[1, 0]] });
  expect(() => evaluate(problem, [1, 0, 2])).toThrow(/item 2 at its pinned position 0/);
  await expect(solve(problem, { initial: [2, 0, 1] })).rejects.toThrow(/item 1 before item 0/);
});
