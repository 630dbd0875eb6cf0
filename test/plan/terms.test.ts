import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { atOnce } from "../../src/core/stages.ts";
import { InputError, plan } from "../../src/entries/plan.ts";
import { assess, assessList } from "../../src/plan/assess.ts";
import { tsEngine } from "../../src/plan/engines.ts";
import { kernelInput } from "../../src/plan/kernel-input.ts";
import { Role } from "../../src/plan/search/update.portable.ts";
import { tabulate } from "../../src/plan/tabulate.ts";
import { leastByEnumeration, randomPlan, TERM_NAMES } from "../helpers/plans.ts";
import { check } from "../helpers/runs.ts";

const SEEDS = fc.integer({ min: 1, max: 1e6 });
const isRefusal = (error) => error instanceof InputError && /cannot hold/.test(error.message);

/** Takes every move, however bad, and compares what the search believes with an assessment from scratch. */
async function walk(names, seed) {
  const { items, options, valueOf } = randomPlan(names, 6 + (seed % 9), seed);
  const first = await plan(items, { ...options, seed, maxEvaluations: 1 }).catch((error) =>
    isRefusal(error) ? undefined : Promise.reject(error),
  );
  fc.pre(first !== undefined);
  const { data } = atOnce(tabulate(items, options));
  const start = [...first.groups, first.unused].map((members) => [...members]);
  const engine = await tsEngine(data, atOnce(kernelInput(data, start, seed)));
  const { moves, objective, layout } = engine;
  layout.load(engine.best);
  objective.load();
  const burden = () => objective.updates.reduce((sum, { weight, total }) => sum + weight * total, 0);
  const list = new Int32Array(data.items + data.groups);
  for (let step = 0; step < 300; step++) {
    if (!moves.propose(step % moves.kinds)) continue;
    const before = burden();
    const loss = objective.lossOf(moves.change, Infinity);
    // A move must be cut short only where it is over the threshold.
    expect(objective.lossOf(moves.change, loss - 0.01)).toBe(Infinity);
    expect(objective.lossOf(moves.change, loss + 0.01)).toBeCloseTo(loss, 6);
    objective.commit(moves.change);
    expect(burden() - before).toBeCloseTo(loss, 6);
    layout.store(list);
    const { value, feasible, groups } = assessList(data, list);
    // After a late stop the search goes on from the end of its window, and the assessment from the true time.
    if (feasible || !names.includes("windows")) expect(objective.cost()).toBeCloseTo(value, 6);
    expect(objective.updates.every(({ role, nonZero }) => role !== Role.Rule || nonZero === 0)).toBe(feasible);
    expect(feasible ? value : Infinity).toBeCloseTo(valueOf(groups), 6);
  }
}

async function findsOptimum(names, seed) {
  const small = randomPlan(names, 5, seed);
  const least = leastByEnumeration(small);
  const result = await plan(small.items, { ...small.options, seed }).catch((error) =>
    isRefusal(error) ? { feasible: false } : Promise.reject(error),
  );
  expect(result.feasible ? result.value : Infinity).toBeCloseTo(least, 6);
}

async function enginesAgree(names, seed) {
  const { items, options } = randomPlan(names, 20, seed);
  const on = (engine) =>
    plan(items, { ...options, seed, engine, maxEvaluations: 5000 }).then(
      (result) => ({ ...result, engine: result.engine === engine, seconds: 0 }),
      (error) => (isRefusal(error) ? fc.pre(false) : Promise.reject(error)),
    );
  expect(await on("wasm")).toEqual(await on("ts"));
}

async function completesAnEmptyStart(names, seed) {
  const { items, options, valueOf } = randomPlan(names, 9, seed);
  const initial = Array(options.groups).fill([]);
  const { groups, unused, broken, feasible, value } = await plan(items, {
    ...options,
    initial,
    maxEvaluations: 1,
  }).catch((error) => (isRefusal(error) ? fc.pre(false) : Promise.reject(error)));
  expect([...groups.flat(), ...unused].sort()).toEqual(items);
  expect(broken.filter(({ rule }) => rule === "size" || rule === "choose")).toEqual([]);
  expect(feasible ? value : Infinity).toBeCloseTo(valueOf(groups), 6);
}

async function needsOnlyItsOwnEntries(names, seed) {
  const { items, options, valueOf } = randomPlan(names, 9, seed);
  const whole = await plan(items, { ...options, seed, maxEvaluations: 50 }).catch((error) =>
    isRefusal(error) ? fc.pre(false) : Promise.reject(error),
  );
  const { data } = atOnce(tabulate(items, options, undefined, whole.groups));
  const assessed = assess(data, [...whole.groups, whole.unused]);
  expect(whole).toMatchObject(assessed);
  expect(assessed.feasible ? assessed.value : Infinity).toBeCloseTo(valueOf(whole.groups), 6);
}

describe.each([
  ["tables for one plan give that plan its value", needsOnlyItsOwnEntries],
  ["an empty start is filled to the sizes", completesAnEmptyStart],
  ["every move changes it as from scratch", walk],
  ["a small plan is solved, or is impossible, as by enumeration", findsOptimum],
  ["a seed gives the same plan on both engines", enginesAgree],
])("%s", (_, holds) => {
  test.each(TERM_NAMES)("%s alone", (name) =>
    check(
      fc.asyncProperty(SEEDS, (seed) => holds([name], seed)),
      15,
    ),
  );

  test.each([
    ["a playlist", ["reward", "travel", "capacity", "pinned"]],
    ["pickup and delivery", ["travel", "before", "capacity", "windows"]],
  ])("%s", (_, names) =>
    check(
      fc.asyncProperty(SEEDS, (seed) => holds(names, seed)),
      30,
    ),
  );

  test("mixed", () =>
    check(fc.asyncProperty(fc.subarray(TERM_NAMES, { minLength: 2, maxLength: 5 }), SEEDS, holds), 300));
});
