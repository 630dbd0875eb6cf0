import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, evaluate, flowShop, ham, solve, tsp } from "../../../src/entries/index.ts";
import { Cycle } from "../../../src/problems/tsp/local-search/cycle.portable.ts";
import { bestByEnumeration, grid, MAKERS, range, shuffled, STRUCTURED } from "../../helpers/instances.ts";
import { check, essence } from "../../helpers/runs.ts";

const ILS = { algorithm: "ils", onNotice: () => {} };

const anyCase = (most) =>
  fc
    .record({ maker: fc.constantFrom(...STRUCTURED), n: fc.integer({ min: 2, max: most }), seed: fc.nat(1e6) })
    .map(({ maker, n, seed }) => ({ maker, seed, problem: MAKERS[maker](n, seed) }));

test("a cycle answers as a plain array does, through any reversals", () =>
  check(
    fc.property(
      fc.integer({ min: 3, max: 400 }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 150, size: "max" }),
      (n, cuts) => {
        let plain = shuffled(n, n);
        const cycle = new Cycle(n, { ints: (length) => new Int32Array(length) });
        cycle.load(plain, n);
        for (const [start, more] of cuts) {
          plain = [...plain.slice(start % n), ...plain.slice(0, start % n)];
          const length = 1 + (more % (n - 1));
          cycle.reverse(plain[0], plain[length - 1]);
          plain = [...plain.slice(0, length).reverse(), ...plain.slice(length)];
        }
        expect(plain.map((site) => cycle.beside(site, 1))).toEqual([...plain.slice(1), plain[0]]);
        expect(plain.map((site) => cycle.beside(site, -1))).toEqual([plain.at(-1), ...plain.slice(0, -1)]);
        expect(plain.map((site) => cycle.stepsBetween(plain[0], site) + 0)).toEqual(range(n));
      },
    ),
    200,
  ));

test("the engines agree, keep to the budget, and track the value that the solution has", () =>
  check(
    fc.asyncProperty(anyCase(70), fc.integer({ min: 1, max: 60_000 }), async ({ problem, seed }, maxEvaluations) => {
      const options = { ...ILS, seed, maxEvaluations, trace: true };
      const result = await solve(problem, { ...options, engine: "wasm" });
      expect(essence(await solve(problem, { ...options, engine: "ts" }))).toEqual(essence(result));
      expect(result.evaluations).toBeLessThanOrEqual(maxEvaluations);
      // This also checks the fixed ends; and a run fails by itself if its tracked value is off.
      expect(result.value).toBe(evaluate(problem, result.solution));
      expect(result.trace.every(([at], k) => k === 0 || at >= result.trace[k - 1][0])).toBe(true);
    }),
    600,
  ));

test.each([
  ["a large tour", () => MAKERS["open path"](3000, 1), 3e5],
  ["a wide flow shop", () => MAKERS["real flow shop"](160, 4), 3e6],
])("they agree on %s", async (_, make, maxEvaluations) => {
  const [wasm, ts] = await Promise.all(
    ["wasm", "ts"].map((engine) => solve(make(), { ...ILS, seed: 1, maxEvaluations, engine })),
  );
  expect(essence(ts)).toEqual(essence(wasm));
  expect(wasm.iterations).toBeGreaterThan(0);
});

test("small instances reach the enumerated optimum, and do not call it proven", () =>
  check(
    fc.asyncProperty(anyCase(7), async ({ problem, seed }) => {
      const { value, stoppedBy } = await solve(problem, { ...ILS, seed });
      expect(value).toBeCloseTo(bestByEnumeration(problem), 6);
      if (problem.n > 3) expect(stoppedBy).toBe("evaluations");
    }),
    400,
  ));

test("a snapshot at any step, even within a descent, resumes on either engine to the uninterrupted result", () =>
  check(
    fc.asyncProperty(
      anyCase(60),
      fc.integer({ min: 1, max: 20_000 }),
      fc.boolean(),
      async ({ problem, seed }, cut, fromWasm) => {
        const [first, second] = fromWasm ? ["wasm", "ts"] : ["ts", "wasm"];
        const run = await createRun(problem, { ...ILS, seed, maxEvaluations: cut, engine: first, trace: true });
        await run.finish();
        const limits = { ...ILS, maxEvaluations: 30_000, trace: true };
        // A snapshot of a run that has not yet taken up its own must be as good.
        const relay = await createRun(problem, { ...limits, resume: JSON.parse(JSON.stringify(run.snapshot())) });
        const resumed = await solve(problem, { ...limits, resume: relay.snapshot(), engine: second });
        expect(essence(resumed)).toEqual(essence(await solve(problem, { ...limits, seed })));
      },
    ),
    300,
  ));

test("looking at the best solution along the way changes nothing", () =>
  check(
    fc.asyncProperty(anyCase(40), async ({ problem, seed }) => {
      const options = { ...ILS, seed, maxEvaluations: 50_000 };
      const run = await createRun(problem, options);
      while (run.stepFor(0) && run.step(3)) {
        const { value, solution } = run.progress();
        if (Number.isFinite(value))
          expect(Math.abs(evaluate(problem, solution) - value)).toBeLessThanOrEqual(5e-6 * Math.abs(value));
      }
      expect(essence(run.result())).toEqual(essence(await solve(problem, options)));
    }),
    60,
  ));

test("a warm start is never made worse, and a poor one does no harm", async () => {
  for (const name of STRUCTURED) {
    const problem = MAKERS[name](40, 3);
    const good = await solve(problem, { ...ILS, seed: 1, maxEvaluations: 2e5 });
    const again = await solve(problem, { ...ILS, initial: good.solution, seed: 2, maxEvaluations: 3000 });
    const sign = problem.type === "linear-ordering" ? -1 : 1;
    expect(sign * again.value).toBeLessThanOrEqual(sign * good.value);
  }
  const problem = MAKERS["real tour"](300, 1);
  const options = { ...ILS, seed: 1, maxEvaluations: 3e4 };
  expect((await solve(problem, { ...options, initial: shuffled(300, 1) })).value).toBe(
    (await solve(problem, options)).value,
  );
});

test.each([
  ["all equal", (k) => [0 * k, 5], 0],
  ["on a line", (k) => [3 * k, -4 * k], 2 * 5 * 19_999],
  ["in 400 places on a grid", (k) => [k % 20, Math.floor(k / 20) % 20], 400],
  ["on a circle", (k) => [Math.cos((k * Math.PI) / 1e4), Math.sin((k * Math.PI) / 1e4)], 2 * Math.PI],
])("20,000 points %s get their optimal tour in little work", async (_, pointOf, length) => {
  const run = await createRun(tsp({ points: shuffled(20_000, 1).map(pointOf) }), {
    ...ILS,
    seed: 1,
    target: length + 1e-6,
  });
  expect((await run.finish()).value).toBeCloseTo(length, 5);
  expect(run.search.tally.moves).toBeLessThan(2e7);
});

test("two machines get the makespan of Johnson's rule", async () => {
  const times = grid(200, 2, 1);
  const early = range(200).filter((job) => times[job][0] < times[job][1]);
  const late = range(200).filter((job) => !early.includes(job));
  const johnson = [
    ...early.sort((a, b) => times[a][0] - times[b][0]),
    ...late.sort((a, b) => times[b][1] - times[a][1]),
  ];
  const target = evaluate(flowShop({ times }), johnson);
  expect(await solve(flowShop({ times }), { ...ILS, seed: 1, target })).toMatchObject({
    value: target,
    stoppedBy: "target",
  });
});

test("it refuses what does not apply to it", async () => {
  const problem = MAKERS["real tour"](9, 1);
  await expect(solve(ham(9), ILS)).rejects.toThrow(/ils has no steps for ham/);
  await expect(solve(problem, { ...ILS, move: "jump" })).rejects.toThrow(/move applies to .* not to ils/);
  await expect(solve(problem, { ...ILS, restarts: true })).rejects.toThrow(/restarts applies to .* not to ils/);
});
