import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, ham, solve, tsp } from "../../src/index.ts";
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
