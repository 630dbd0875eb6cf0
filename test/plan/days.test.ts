import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createPlanRun, InputError, plan, windows } from "../../src/entries/plan.ts";
import { FEATURES, randomDay } from "../helpers/days.ts";
import { check } from "../helpers/runs.ts";

const SEEDS = fc.integer({ min: 1, max: 1e6 });
const unlessRefused = (otherwise) => (error) =>
  error instanceof InputError && /cannot hold/.test(error.message) ? otherwise() : Promise.reject(error);
const skipRefused = unlessRefused(() => fc.pre(false));

async function findsOptimum(features, seed) {
  const { stops, options, leastValue } = randomDay(features, 4, seed);
  const result = await plan(stops, { ...options, seed }).catch(unlessRefused(() => ({ feasible: false })));
  expect(result.feasible ? result.value : Infinity).toBeCloseTo(leastValue(), 6);
}

async function isAssessedAlike(features, seed) {
  const { stops, options, valueOf, dayOf, routesIn } = randomDay(features, 9, seed);
  const run = await createPlanRun(stops, { ...options, seed, maxEvaluations: 1 + (seed % 3000) }).catch(skipRefused);
  const result = await run.finish();
  const routes = routesIn(result);
  expect(result.feasible ? result.value : Infinity).toBeCloseTo(valueOf(routes), 6);
  expect(run.search.annealing.engine.bestBreach === 0).toBe(result.feasible);
  if (!result.feasible) return;
  expect(run.search.annealing.engine.bestCost).toBeCloseTo(result.value, 5);
  for (const [van, { depart, done }] of result.routes.entries())
    if (routes[van].length > 0) expect(dayOf(routes[van], van)).toMatchObject({ depart, done });
}

async function goesOnExactly(features, seed) {
  const { stops, options } = randomDay(features, 16, seed);
  const run = await createPlanRun(stops, { ...options, seed, maxEvaluations: 6000 }).catch(skipRefused);
  const cut = seed % 4000;
  while (run.search.tally.moves < cut) run.search.advance(Infinity, cut);
  const resume = JSON.parse(JSON.stringify(run.snapshot()));
  const resumed = await createPlanRun(stops, { ...options, resume, engine: "ts" });
  expect((await resumed.finish()).routes).toEqual((await run.finish()).routes);
  expect(resumed.search.annealing.save().tape).toBe(run.search.annealing.save().tape);
}

describe.each([
  ["a small day is solved, or is impossible, as by enumeration", findsOptimum],
  ["the search, the result and a check of every minute agree", isAssessedAlike],
  ["a saved run goes on exactly, on the other engine", goesOnExactly],
])("%s", (_, holds) => {
  test.each(FEATURES)("%s alone", (name) =>
    check(
      fc.asyncProperty(SEEDS, (seed) => holds([name], seed)),
      5,
    ),
  );
  test("mixed", () => check(fc.asyncProperty(fc.subarray(FEATURES), SEEDS, holds), 300));
});

test.each([
  ["after the leg has a wait before it", 50, [30, 50, 60], 60],
  ["on the road has none", 15, [15, 15, 25], 40],
])("a break %s", async (_, opens, [arrive, start, finish], nextArrival) => {
  const hours = { a: [10, 10], b: [70, 70] };
  const { routes } = await plan(["a", "b"], {
    origin: "depot",
    open: true,
    clock: { travel: (from) => (from === "depot" ? 10 : 20), breaks: [{ window: [opens, opens], duration: 10 }] },
    rules: { hours: windows((stop) => hours[stop]) },
  });
  expect(routes[0].steps.slice(1)).toMatchObject([{ kind: "break", arrive, start, finish }, { arrive: nextArrival }]);
});
