import { expect, test } from "vitest";
import { createRun, evaluate, solve, sorting } from "../../../src/entries/index.ts";
import { permutations, range } from "../../helpers/instances.ts";
import { meanAndError } from "../../helpers/runs.ts";

const swapped = (order, i, j) => order.with(i, order[j]).with(j, order[i]);
const jumped = (order, i, j) => order.toSpliced(i, 1).toSpliced(j, 0, order[i]);
const pairsOf = (n) => range(n).flatMap((i) => range(n).flatMap((j) => (i === j ? [] : [[i, j]])));

/** By a search outward from the identity. */
function fewestExchanges(n) {
  const distances = new Map([[String(range(n)), 0]]);
  for (const [key, distance] of distances) {
    for (const [i, j] of pairsOf(n)) {
      const next = String(swapped(key.split(","), i, j));
      if (!distances.has(next)) distances.set(next, distance + 1);
    }
  }
  return distances;
}
const FEWEST = new Map(range(7).flatMap((k) => [...fewestExchanges(k + 1)]));
const ascentAbove = (order, floor) =>
  Math.max(0, ...order.map((item, k) => (item > floor ? 1 + ascentAbove(order.slice(k + 1), item) : 0)));

const DEFINITIONS = {
  inv: (order) => pairsOf(order.length).filter(([i, j]) => i < j && order[i] < order[j]).length,
  run: (order) => 1 + order.filter((item, k) => order[k + 1] < item).length,
  las: (order) => ascentAbove(order, -1),
  exc: (order) => FEWEST.get(String(order)),
  prefix: (order) => order.filter((_, k) => order.slice(0, k + 1).every((item, at) => item === at)).length,
};
const MEASURES = Object.keys(DEFINITIONS);

test.each(MEASURES)("%s equals its definition on all orders of up to 7 items, in the kernel too", async (measure) => {
  for (let n = 1; n <= 7; n++) {
    const problem = sorting(n, measure);
    const [found, expected] = [[], []];
    for (const initial of permutations(range(n))) {
      const run = await createRun(problem, { initial, engine: "wasm", algorithm: "rls" });
      found.push([evaluate(problem, initial), run.progress().value, run.done].join());
      expected.push(
        [DEFINITIONS[measure](initial), DEFINITIONS[measure](initial), String(initial) === String(range(n))].join(),
      );
      run.dispose();
    }
    expect(found).toEqual(expected);
  }
});

async function expectMean(problem, options, exact) {
  const counts = [];
  for (const seed of range(4000)) counts.push((await solve(problem, { ...options, seed })).evaluations);
  const { mean, error } = meanAndError(counts);
  expect(Math.abs(mean - exact) / error).toBeLessThan(4);
}

test("RLS by exchanges finds the prefix in 1 + m(n − H(n)) evaluations", async () => {
  const harmonic = range(12).reduce((sum, k) => sum + 1 / (k + 1), 0);
  await expectMean(sorting(12, "prefix"), { algorithm: "rls", move: "exchange" }, 1 + 66 * (12 - harmonic));
});

test.each(MEASURES)("RLS by mixed moves takes the mean of its Markov chain on %s", async (measure) => {
  const orders = [...permutations(range(5))];
  const indices = new Map(orders.map((order, k) => [String(order), k]));
  const score = (order) => (["run", "exc"].includes(measure) ? -1 : 1) * DEFINITIONS[measure](order);
  const successors = orders.map((order) =>
    pairsOf(5)
      .flatMap(([i, j]) => [swapped(order, i, j), jumped(order, i, j)])
      .map((next) => indices.get(String(score(next) >= score(order) ? next : order))),
  );
  let waits = orders.map(() => 0);
  for (let round = 0; round < 1000; round++)
    waits = successors.map((row, k) => k && 1 + row.reduce((sum, next) => sum + waits[next], 0) / row.length);
  await expectMean(sorting(5, measure), { algorithm: "rls" }, 1 + waits.reduce((sum, wait) => sum + wait) / 120);
});

test.each(["inv", "las", "exc", "prefix"])("every climber sorts by %s, with no limit", async (measure) => {
  for (const algorithm of ["ga", "ea", "rls", "auto"]) {
    expect(await solve(sorting(20, measure), { algorithm, seed: 1 })).toMatchObject({
      solution: range(20),
      stoppedBy: "optimum",
    });
  }
});

test("a run that need not end gets a budget, and a minimised one has a rising progress and a full trace", async () => {
  expect(await solve(sorting(100, "run"), { algorithm: "rls", seed: 1 })).toMatchObject({ evaluations: 1e7 });
  expect(await solve(sorting(40, "prefix"), { algorithm: "anneal", seed: 1 })).toMatchObject({ evaluations: 1e7 });
  const run = await createRun(sorting(64, "exc"), { algorithm: "rls", seed: 1, trace: true });
  expect(run.progress().fraction).toBe(1 - run.progress().value / 64);
  const { trace, stoppedBy } = await run.finish();
  expect(stoppedBy).toEqual("optimum");
  expect(trace.at(-1)[1]).toEqual(0);
  expect(trace.length).toBeGreaterThan(20);
  expect(() => sorting(5, "ham")).toThrow(/unknown measure "ham"/);
});
