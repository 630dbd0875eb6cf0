import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange, createRun, evaluate, parseProblem, solve, tsp } from "../../../src/entries/index.ts";
import { grid, permutations, randomSource, range, rulesKeptBy, satisfies, shuffled } from "../../helpers/instances.ts";
import { hasInstances, SHARED } from "../../helpers/processes.ts";
import { check, essence } from "../../helpers/runs.ts";

const quiet = { onNotice: () => {} };

const LEGS = {
  points: (n, seed) => ({ points: grid(n, 2, seed) }),
  crowded: (n, seed) => ({ points: grid(n, 2, seed, (x) => Math.floor(3 * x)) }),
  lopsided: (n, seed) => ({ matrix: grid(n, n, seed) }),
  barred: (n, seed) => ({ matrix: grid(n, n, seed, (x) => (x < 0.15 ? Infinity : Math.floor(100 * x))) }),
};

const shapes = { legs: fc.constantFrom(...Object.keys(LEGS)), open: fc.boolean(), seed: fc.nat(1e6) };

test("against brute force, exact and ils find the best tour that keeps the rules, or a contradiction is named", () => {
  const cases = fc.integer({ min: 2, max: 7 }).chain((n) => {
    const pairs = (maxLength) => fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1)), { maxLength });
    const end = fc.option(fc.nat(n - 1), { nil: undefined, freq: 2 });
    return fc.record({
      ...shapes,
      n: fc.constant(n),
      pinned: pairs(1),
      before: pairs(3).map((all) => all.filter(([a, b]) => a !== b)),
      first: end,
    });
  });
  return check(
    fc.asyncProperty(cases, async ({ legs, n, open, seed, ...rules }) => {
      const { points, matrix = points.map(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v))) } = LEGS[legs](
        n,
        seed,
      );
      const input = { ...LEGS[legs](n, seed), open, ...rules, names: range(n).map((k) => `s${k}`) };
      const lengthOf = (order) =>
        order.reduce((sum, stop, k) => sum + (open && k === 0 ? 0 : matrix[order.at(k - 1)][stop]), 0);
      const lengths = [...permutations(range(n))].filter((order) => satisfies(order, rules)).map(lengthOf);
      if (lengths.length === 0) return void expect(() => tsp(input)).toThrow(/"s\d"/);
      const best = Math.min(...lengths);
      fc.pre(best < Infinity);
      for (const algorithm of ["exact", "ils", "ga"]) {
        const { solution, value } = await solve(tsp(input), {
          algorithm,
          seed,
          maxEvaluations: algorithm === "ga" ? 100 : 3e4,
          ...quiet,
        });
        expect(satisfies(solution, rules)).toBe(true);
        if (algorithm === "exact" || (algorithm === "ils" && n > 3)) expect(value).toBeCloseTo(best, 9);
      }
    }),
    400,
  );
});

test("larger tours keep their rules, on either engine, and across a snapshot", () => {
  const cases = fc.record({
    ...shapes,
    n: fc.constantFrom(20, 60, 130),
    pairs: fc.constantFrom(0, 1, 5, 40, 400),
    pins: fc.constantFrom(0, 1, 2, 3, 12),
    fixed: fc.nat(3),
    steps: fc.nat(60),
  });
  return check(
    fc.asyncProperty(cases, async ({ legs, n, open, seed, pairs, pins, fixed, steps }) => {
      const order = shuffled(n, seed);
      const rules = {
        ...rulesKeptBy(order, pairs, pins, randomSource(seed)),
        first: fixed & 1 ? order[0] : undefined,
        last: fixed & 2 ? order[n - 1] : undefined,
      };
      const problem = tsp({ ...LEGS[legs](n, seed), open, ...rules });
      const options = { algorithm: "auto", seed, maxEvaluations: 4e4, ...quiet };
      const whole = await solve(problem, options);
      expect([whole.algorithm, satisfies(whole.solution, rules)]).toEqual(["ils", true]);
      const run = await createRun(problem, { ...options, engine: "ts" });
      run.step(steps);
      expect(satisfies(run.progress().solution, rules)).toBe(true);
      expect(essence(await solve(problem, { resume: run.snapshot(), ...quiet }))).toEqual(essence(whole));
    }),
    80,
  );
});

test("pickups and deliveries, too many to try all swaps, keep their order", async () => {
  const [points, before] = [grid(1000, 2, 1, (x) => x), range(500).map((k) => [2 * k + 1, 2 * k])];
  const { solution, value } = await solve(tsp({ points, before }), { algorithm: "auto", seed: 1, maxEvaluations: 1e6 });
  // A free tour is about 23 long, and all pickups and then all deliveries about 33.
  expect(satisfies(solution, { before })).toEqual(true);
  expect(value).toBeLessThan(32.5);
});

test.each([16, 200])("a ring road of %d is found, the way round that a pair demands", async (n) => {
  const ring = shuffled(n, 1);
  const distance = (a, b) => ([1, n - 1].includes(Math.abs(a - b)) ? 1 : null);
  const { items, value } = await arrange(ring, { distance, first: 0, before: [[7, 3]], seed: 1, maxEvaluations: 3e5 });
  expect([value, items[1]]).toEqual([n, n - 1]);
});

test("another algorithm says that it is slow, and a solution that breaks a rule is refused", async () => {
  const [problem, notices] = [tsp({ points: grid(20, 2, 1), before: [[3, 2]] }), []];
  await solve(problem, { algorithm: "anneal", maxEvaluations: 50, onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([expect.stringMatching(/anneal measures each tour whole/)]);
  expect(() => evaluate(problem, range(20))).toThrow(/item 3 before item 2/);
});

const sop = (rows) =>
  `NAME: four\nTYPE: SOP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n${rows}\nEOF\n`;

test.each(["4\n", ""])("a SOP file is a path with pairs, with %j before its weights", async (again) => {
  const problem = parseProblem(sop(`${again}0 1 20 999\n-1 0 -1 4\n-1 300 0 5\n-1 -1 -1 0`));
  expect(await solve(problem, { algorithm: "auto" })).toMatchObject({ solution: [0, 2, 1, 3], value: 324 });
  expect(() => parseProblem(sop("0 1 1 1\n-1 0 -1 1\n-1 -1 0 1\n-1 -1 -1 0"))).toThrow(
    /line 6: .*"node 2" before "node 3"/,
  );
});

test.skipIf(!hasInstances()).each([
  ["ESC07", 2125],
  ["ESC78", 18_230],
  ["p43.4", 83_005],
])("%s reaches its best known value, %d", async (name, target) => {
  const problem = parseProblem(readFileSync(join(SHARED, `instances/sop/${name}.sop`)));
  expect((await solve(problem, { algorithm: "auto", seed: 1, target })).value).toBe(target);
});

test.each([
  ["towns", { points: range(120).map((k) => [1000 * (k % 4) + (k % 7), 1000 * (k % 3) + (k % 11)]) }],
  ["a one-way matrix", { matrix: grid(120, 120, 1) }],
])("several pins get a notice for %s, and one pin gets none", async (_, legs) => {
  const noticesFor = async (pinned) => {
    const notices = [];
    await solve(tsp({ ...legs, pinned }), {
      algorithm: "auto",
      maxEvaluations: 1000,
      onNotice: (text) => notices.push(text),
    });
    return notices;
  };
  expect(
    await noticesFor([
      [20, 1],
      [50, 2],
      [90, 3],
    ]),
  ).toEqual([expect.stringMatching(/^several pins/)]);
  expect(await noticesFor([[20, 1]])).toEqual([]);
});

test("a time limit that ends during preparation gets a notice", async () => {
  const notices = [];
  const points = grid(100, 2, 1);
  const result = await solve(tsp({ points }), {
    algorithm: "auto",
    timeLimit: 0,
    onNotice: (text) => notices.push(text),
  });
  expect(result).toMatchObject({ stoppedBy: "time", solution: range(100) });
  expect(notices).toEqual([expect.stringContaining("during its preparation")]);
});
