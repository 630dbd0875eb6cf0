import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, ham, solve, tsp } from "../../src/entries/index.ts";
import { range } from "../helpers/instances.ts";
import { anyRun, check, essence } from "../helpers/runs.ts";

const viaJson = (value) => JSON.parse(JSON.stringify(value));

test("slicing changes nothing", () =>
  check(
    fc.asyncProperty(
      anyRun,
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
      async ({ problem, options }, cuts) => {
        const run = await createRun(problem, options);
        for (let k = 0; run.step(cuts[k % cuts.length]);) k++;
        expect(essence(run.result())).toEqual(essence(await solve(problem, options)));
        run.dispose();
      },
    ),
    400,
  ));

test("a snapshot resumes, on either engine, to exactly the uninterrupted result", () =>
  check(
    fc.asyncProperty(anyRun, fc.nat(300), fc.boolean(), async ({ problem, options }, iterations, fromWasm) => {
      const run = await createRun(problem, { ...options, engine: fromWasm ? "wasm" : "ts" });
      run.step(iterations);
      const resumed = await solve(problem, {
        resume: viaJson(run.snapshot()),
        trace: true,
        onNotice: options.onNotice,
        engine: fromWasm ? "ts" : "wasm",
      });
      expect(essence(resumed)).toEqual(essence(await run.finish()));
      run.dispose();
    }),
    400,
  ));

test("a step is one iteration, and a disposed run says so", async () => {
  const run = await createRun(ham(100), { seed: 1, lambda: 5, variant: "plain" });
  expect(run.progress()).toMatchObject({ evaluations: 1, iterations: 0 });
  run.step();
  run.step(2);
  expect(run.result()).toMatchObject({ evaluations: 31, iterations: 3, stoppedBy: "abort" });
  run.dispose();
  expect(() => run.step()).toThrow(/disposed/);
});

test("a run that its budget ended goes on under a larger one", async () => {
  const run = await createRun(ham(300), { seed: 1, lambda: "power-law", maxEvaluations: 5000 });
  await run.finish();
  const resumed = await solve(ham(300), { resume: run.snapshot(), maxEvaluations: Infinity });
  expect(essence(resumed)).toEqual(essence(await solve(ham(300), { seed: 1, lambda: "power-law" })));
});

test("runs that are live together do not disturb each other", async () => {
  const options = [1, 2, 3, 4, 5, 6].map((seed) => ({ seed }));
  const together = await Promise.all(options.map((option) => solve(ham(500), option)));
  for (const [k, option] of options.entries())
    expect(essence(await solve(ham(500), option))).toEqual(essence(together[k]));
});

test("a snapshot refuses another problem, other settings, damage and a later format", async () => {
  const run = await createRun(ham(50), { seed: 1 });
  const resume = run.snapshot();
  await expect(solve(ham(51), { resume })).rejects.toThrow(/another problem/);
  await expect(solve(ham(50), { resume, seed: 2 })).rejects.toThrow(/seed 1.*2/);
  await expect(solve(ham(50), { resume, algorithm: "rls" })).rejects.toThrow(/algorithm "ga".*"rls"/);
  await expect(solve(ham(50), { resume: { ...resume, content: `${resume.content} ` } })).rejects.toThrow(/damaged/);
  await expect(solve(ham(50), { resume: { ...resume, version: 2 } })).rejects.toThrow(/newer/);
  const own = await createRun(custom({ n: 5, minimize: (order) => order[0] + 1 }));
  await expect(solve(custom({ n: 5, minimize: () => -1 }), { resume: own.snapshot() })).rejects.toThrow(
    /another problem/,
  );
});

test.each(JSON.parse(readFileSync("test/fixtures/snapshots-v1.json", "utf8")))(
  "a stored snapshot of format 1 opens whole: $label",
  async ({ n, points, snapshot, at }) => {
    const run = await createRun(points ? tsp({ points }) : ham(n), { resume: snapshot, onNotice: () => {} });
    expect(run.result()).toMatchObject(at);
    expect((await run.finish()).evaluations).toBeGreaterThan(at.evaluations);
  },
);

test("a resumed run keeps its concurrency", async () => {
  let [running, most] = [0, 0];
  const minimize = async (order) => {
    most = Math.max(most, ++running);
    await null;
    running--;
    return order[0];
  };
  const run = await createRun(custom({ n: 9, minimize }), { lambda: 6, concurrency: 4, maxEvaluations: 50, seed: 1 });
  await run.finish();
  most = 0;
  await solve(custom({ n: 9, minimize }), { resume: viaJson(run.snapshot()), maxEvaluations: 100 });
  expect(most).toBe(4);
});

test("a resumed run is never worse than its warm start, nor than a new one", async () => {
  // Beside the one huge leg, the legs of the ring and the others round to the same.
  const matrix = range(20).map((from) => range(20).map((to) => (to === (from + 1) % 20 ? 1.5 : 1.5001)));
  matrix[0][5] = 1e11;
  const options = { algorithm: "rls", maxEvaluations: 2000, seed: 1 };
  const run = await createRun(tsp({ matrix }), { ...options, initial: range(20) });
  run.step(500);
  expect((await solve(tsp({ matrix }), { resume: viaJson(run.snapshot()) })).value).toBe(30);
  const cold = await createRun(ham(500), options);
  expect((await solve(ham(500), { resume: cold.snapshot(), initial: range(500) })).value).toBe(500);
});

test("either limit takes the place of both of the snapshot's", async () => {
  const run = await createRun(ham(100), { seed: 1, maxEvaluations: 50 });
  const stopWith = async (limits) => (await solve(ham(100), { resume: run.snapshot(), ...limits })).stoppedBy;
  expect([await stopWith({}), await stopWith({ timeLimit: 100 })]).toEqual(["evaluations", "optimum"]);
});
