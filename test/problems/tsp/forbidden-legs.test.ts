import { expect, test } from "vitest";
import { evaluate, solve, tsp } from "../../../src/entries/index.ts";
import { range, shuffled } from "../../helpers/instances.ts";

const ALGORITHMS = ["ga", "ea", "rls", "anneal", "ils"];
const names = ["A", "B", "C", "D", "E"];
const roads = (n, hasRoad) =>
  range(n).map((from) => range(n).map((to) => (hasRoad(from, to) ? 1 + ((from * 7 + to * 3) % 5) : null)));

test.each(ALGORITHMS)("%s finds the one tour that has all its roads", async (algorithm) => {
  const ring = shuffled(9, 1);
  const problem = tsp({ matrix: roads(9, (from, to) => ring[(ring.indexOf(from) + 1) % 9] === to), first: ring[0] });
  const { solution, value, trace } = await solve(problem, { algorithm, seed: 1, target: 1e300, trace: true });
  expect([solution, trace.map(([, seen]) => seen)]).toEqual([ring, [value]]);
  expect(value).toBeLessThan(50);
  expect(evaluate(problem, [ring[0], ...ring.slice(1).reverse()])).toEqual(Infinity);
});

test.each(ALGORITHMS)("%s says so, and names a leg, if it finds none", async (algorithm) => {
  const notices = [];
  const bowTie = roads(5, (from, to) => from === 2 || to === 2 || from < 2 === to < 2);
  const options = { algorithm, maxEvaluations: 5000, onNotice: (notice) => notices.push(notice) };
  expect(await solve(tsp({ matrix: bowTie, names }), options)).toMatchObject({
    value: Infinity,
    stoppedBy: "evaluations",
  });
  expect(notices).toEqual([expect.stringMatching(/^no tour without .* from ("[AB]" to "[DE]"|"[DE]" to "[AB]")$/)]);
});

test("a stop with no way in or out is refused by name, unless an end of the path excuses it", () => {
  const noWayIn = roads(5, (_, to) => to !== 3);
  expect(() => tsp({ matrix: roads(5, (from, to) => from !== 3 && to !== 3), names, open: true })).toThrow(
    /"D" has no way in or out/,
  );
  expect(() => tsp({ matrix: noWayIn })).toThrow(/stop 4 \(index 3\) has no way in:/);
  expect(() => tsp({ matrix: roads(5, (from) => from !== 1), names })).toThrow(/"B" has no way out/);
  expect(() => tsp({ matrix: roads(5, (_, to) => to < 3), names, open: true })).toThrow(/"E" has no way in/);
  for (const ends of [{ first: 0 }, { last: 3 }])
    expect(() => tsp({ matrix: noWayIn, open: true, ...ends })).toThrow(/no way in/);
  for (const ends of [{}, { first: 3 }, { last: 0 }]) expect(tsp({ matrix: noWayIn, open: true, ...ends }).n).toBe(5);
});

test("null and Infinity are the same, and no other stand-in is taken", () => {
  const withEntry = (entry) =>
    tsp({
      matrix: [
        [0, 1, entry],
        [1, 0, 1],
        [1, 1, 0],
      ],
    });
  expect(withEntry(null)).toEqual(withEntry(Infinity));
  for (const entry of [NaN, -Infinity, undefined]) expect(() => withEntry(entry)).toThrow(/matrix\[0\]\[2\]/);
});
