import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, ham, solve } from "../../src/entries/index.ts";
import { affinity, createPlanRun, model, plan, travel } from "../../src/entries/plan.ts";
import { grid, range } from "../helpers/instances.ts";
import { randomPlan, TERM_NAMES } from "../helpers/plans.ts";
import { check } from "../helpers/runs.ts";

const viaJson = (snapshot) => JSON.parse(JSON.stringify(snapshot));
const essence = ({ seconds, engine, ...rest }) => rest;
const points = grid(30, 2, 1, (x) => 1000 * x);
const rounds = { groups: 3, size: [5, 12], costs: { km: travel() } };

test.each(TERM_NAMES)("with %s, a run that is saved at any point goes on exactly, on the other engine", (name) =>
  check(
    fc.asyncProperty(fc.nat(1e6), fc.integer({ min: 1, max: 4000 }), async (seed, cut) => {
      const { items, options } = randomPlan([name, "affinity", "capacity"], 12, seed);
      // Thirds gather rounding errors, which whole numbers would not.
      options.costs.thirds = affinity((a, b) => ((a * b) % 7) / 3);
      const run = await createPlanRun(items, { ...options, seed, maxEvaluations: 5000 }).catch((error) => {
        fc.pre(!/cannot hold/.test(error.message));
        throw error;
      });
      while (run.search.tally.moves < cut) run.search.advance(Infinity, cut);
      const resumed = await createPlanRun(items, { ...options, resume: viaJson(run.snapshot()), engine: "ts" });
      expect(essence(await resumed.finish())).toEqual(essence(await run.finish()));
      const [left, right] = [resumed, run].map(({ search }) => search.annealing.save().tape);
      expect(left).toBe(right);
    }),
    20,
  ),
);

test.each([{}, { patience: 3000 }, { maxEvaluations: 40_000 }])(
  "under %j, plan and a model go on exactly",
  async (limits) => {
    const [items, options] = [points.slice(0, 15), { ...rounds, size: [2, 7] }];
    const run = await createPlanRun(items, { ...options, ...limits, seed: 1 });
    run.step(12);
    const whole = essence(await plan(items, { ...options, ...limits, seed: 1 }));
    expect(essence(await plan(items, { ...options, resume: run.snapshot() }))).toEqual(whole);
    const modelRun = await createRun(model(items, options), { ...limits, seed: 1 });
    modelRun.step(12);
    const resumed = await solve(model(items, options), { resume: modelRun.snapshot() });
    expect(essence(resumed)).toEqual(essence(await modelRun.finish()));
  },
);

test("a finished run stays finished, unless it gets a new limit", async () => {
  const run = await createPlanRun(points, { ...rounds, maxEvaluations: 20 });
  const [{ value }, resume] = [await run.finish(), run.snapshot()];
  expect(await plan(points, { ...rounds, resume })).toMatchObject({ value, evaluations: 20 });
  expect(await plan(points, { ...rounds, resume, timeLimit: 0 })).toMatchObject({ value, stoppedBy: "time" });
  expect((await plan(points, { ...rounds, resume, maxEvaluations: 200_000 })).value).toBeLessThan(value);
});

test("a snapshot is refused for another plan, seed or call", async () => {
  const resume = (await createPlanRun(points, { ...rounds, seed: 1 })).snapshot();
  await expect(plan(points.slice(1), { ...rounds, resume })).rejects.toThrow(/another plan/);
  await expect(plan(points, { ...rounds, resume, seed: 2 })).rejects.toThrow(/has seed 1/);
  await expect(solve(ham(5), { resume })).rejects.toThrow(/is from plan/);
  await expect(plan(points, { ...rounds, resume: (await createRun(ham(5))).snapshot() })).rejects.toThrow(
    /is from solve/,
  );
});

test("a stored snapshot of format 1 opens with its best plan", async () => {
  const { snapshot, value } = JSON.parse(readFileSync("test/fixtures/plan-snapshot-v1.json", "utf8"));
  const line = range(12).map((k) => [(k * k) % 13, 100 * k]);
  const run = await createPlanRun(line, {
    groups: 2,
    size: 6,
    costs: { km: travel() },
    resume: snapshot,
    onNotice() {},
  });
  expect(run.result().value).toBe(value);
  expect((await run.finish()).value).toBeLessThanOrEqual(value);
});

test.each([40, 3000])(
  "a model runs out of a patience of %i at one point, wherever its slices end",
  async (patience) => {
    const runs = [1, 37, Infinity].map(async (slice) => {
      const run = await createRun(model(points.slice(0, 15), { ...rounds, size: [2, 7] }), { patience, seed: 1 });
      while (!run.done) run.search.advance(Infinity, run.search.tally.moves + slice);
      expect(run.result()).toMatchObject({ stoppedBy: "patience", evaluations: run.search.improvedAt + patience });
      return essence(run.result());
    });
    const [first, ...others] = await Promise.all(runs);
    expect(others).toEqual([first, first]);
  },
);
