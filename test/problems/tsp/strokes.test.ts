import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange } from "../../../src/entries/index.ts";
import { arrange as arrangeTour } from "../../../src/entries/tours.ts";
import { grid, permutations, range, satisfies } from "../../helpers/instances.ts";
import { check, essence } from "../../helpers/runs.ts";

const MEASURES = {
  euclidean: (dx, dy) => Math.hypot(dx, dy),
  manhattan: (dx, dy) => Math.abs(dx) + Math.abs(dy),
  chebyshev: (dx, dy) => Math.max(Math.abs(dx), Math.abs(dy)),
};

const ends = ({ from, to }) => [from, to];
const strokesOf = (n, seed, entry = (x) => 10 * x) =>
  grid(n, 4, seed, entry).map(([x, y, u, v], id) => ({ id, from: { x, y }, to: { x: u, y: v } }));

function travelOf(items, reversed, { origin, open, metric = "euclidean" }) {
  const ways = items.map((stroke, k) => (reversed[k] ? ends(stroke).reverse() : ends(stroke)));
  const all = origin ? [[origin, origin], ...ways] : ways;
  const legs = all.map(([to], k) => MEASURES[metric](to.x - all.at(k - 1)[1].x, to.y - all.at(k - 1)[1].y));
  return legs.slice(open ? 1 : 0).reduce((sum, leg) => sum + leg, 0);
}

const shapes = {
  seed: fc.nat(1e6),
  reversible: fc.boolean(),
  open: fc.boolean(),
  origin: fc.constantFrom(undefined, { x: 0.5, y: 0 }),
  metric: fc.constantFrom(...Object.keys(MEASURES)),
};

test("against brute force, the travel between a few strokes is the least", () =>
  check(
    fc.asyncProperty(fc.record(shapes), fc.integer({ min: 1, max: 5 }), fc.boolean(), async (options, n, isRuled) => {
      const all = strokesOf(n, options.seed);
      const before = isRuled && n > 2 ? [[2, 1]] : [];
      const flips = range(options.reversible ? 2 ** n : 1).map((bits) => range(n).map((k) => (bits >> k) & 1));
      const orders = [...permutations(range(n))]
        .filter((order) => satisfies(order, { before }))
        .map((order) => order.map((k) => all[k]));
      const least = Math.min(...orders.flatMap((order) => flips.map((reversed) => travelOf(order, reversed, options))));
      const { items, reversed, value } = await arrange(all, {
        ...options,
        ends,
        before: before.map((pair) => pair.map((k) => all[k])),
      });
      expect(travelOf(items, reversed, options)).toBeCloseTo(value, 9);
      expect(value).toBeCloseTo(least, 9);
    }),
    100,
  ));

test("more strokes keep their direction and their rules, in both entries and on both engines", () =>
  check(
    fc.asyncProperty(
      fc.record(shapes),
      fc.constantFrom(9, 70),
      fc.nat(7),
      fc.boolean(),
      async (shape, n, kinds, crowded) => {
        const all = strokesOf(n, shape.seed, crowded ? (x) => Math.floor(3 * x) : undefined);
        const rules = {
          before:
            kinds & 1
              ? [
                  [all[5], all[2]],
                  [all[2], all[7]],
                ]
              : [],
          pinned: kinds & 2 ? [[4, all[0]]] : [],
          last: kinds & 4 ? all[1] : undefined,
        };
        const options = { ...shape, ...rules, ends, maxEvaluations: 2e4 };
        const result = await arrangeTour(all, options);
        const { items, reversed, value } = result;
        expect(essence(await arrange(all, { ...options, engine: "ts" }))).toEqual(essence(result));
        expect(items.map(({ id }) => id).sort((a, b) => a - b)).toEqual(range(n));
        expect(satisfies(items, rules)).toBe(true);
        expect(shape.reversible || !reversed.includes(true)).toBe(true);
        expect(travelOf(items, reversed, shape)).toBeCloseTo(value, 9);
      },
    ),
    80,
  ));

test.each([
  [true, 99],
  [false, 99 * Math.hypot(50, 1)],
])("hatching that is reversible (%s) takes %d", async (reversible, travel) => {
  const lines = range(100).map((k) => ({ from: { x: 0, y: (37 * k) % 100 }, to: { x: 50, y: (37 * k) % 100 } }));
  const { value } = await arrange(lines, { ends, reversible, open: true, origin: { x: 0, y: 0 }, seed: 1 });
  expect(value / travel).toBeCloseTo(1, 3);
});

test("an origin is no item, for points and for a distance", async () => {
  const progress = [];
  const onProgress = ({ items }) => progress.push(items);
  const result = await arrange(
    [
      [1, 0],
      [5, 0],
      [3, 0],
    ],
    { origin: [9, 0], open: true, initial: [0, 1, 2], onProgress },
  );
  expect(result).toMatchObject({ n: 3, solution: [1, 2, 0], value: 8 });
  expect(progress.at(-1)).toEqual(result.items);
  const distance = (a, b) => Math.abs(a - b);
  expect(await arrange([1, 5, 3], { distance, origin: 9, first: 1 })).toMatchObject({ items: [1, 3, 5], value: 16 });
});

test.each([
  [{ ends: ({ from }) => [from] }, /for items\[0\]: it must return two points/],
  [{ reversible: true }, /applies to strokes/],
  [{ ends, distance: () => 1 }, /ends go with coordinates/],
  [{ ends, origin: { lat: 1, lng: 2 } }, /origin must be a point of the same kind/],
  [{ ends, minimize: () => 1 }, /takes the whole order/],
])("bad strokes are refused: %#", (options, message) =>
  expect(arrange(strokesOf(3, 1), options)).rejects.toThrow(message),
);

test.each([
  [40, [5, 12], 1],
  [40, [5, 6], 0],
  [40, [0, 20, 39], 0],
  [30, [5, 12], 0],
])("%d strokes with pins at %j get %d notices of a weak search", async (n, positions, count) => {
  const [strokes, notices] = [strokesOf(n, 1), []];
  const pinned = positions.map((position, k) => [position, strokes[k]]);
  await arrange(strokes, { ends, pinned, maxEvaluations: 2000, onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual(range(count).map(() => expect.stringMatching(/several pins among many strokes/)));
});
