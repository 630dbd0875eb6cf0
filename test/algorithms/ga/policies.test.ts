import { expect, test } from "vitest";
import { checkLambda } from "../../../src/algorithms/ga/lambda/choice.ts";
import { createControl } from "../../../src/algorithms/ga/lambda/index.ts";
import { createRun, custom, ham, solve } from "../../../src/entries/index.ts";
import { range } from "../../helpers/instances.ts";
import { chiSquareScore, essence } from "../../helpers/runs.ts";

function steer(policy, n, type = "ham") {
  const setting = { problem: { type, n }, moveCount: (n * (n - 1)) / 2, seed: 1, fastForward: false };
  const control = createControl(checkLambda(policy), setting);
  const plan = { lambdas: new Float64Array(4096) };
  return (value = 0, improved = false) => {
    control.plan(plan, { value });
    control.advance(1, improved);
    return plan.lambdas[0];
  };
}

test.each([
  ["log", 0, 2 * Math.log(1001)],
  ["log-moves", 0, 2 * Math.log(499_501)],
  ["log:max=5", 0, 5],
  ["theory", 31, Math.sqrt(1000)],
  ["theory", 100, 10],
  ["theory", 334, 1],
  ["theory", 666, 1],
  ["theory", 960, 5],
  ["theory", 995, 10],
])("%s at n = 1000 and fitness %d is %d", (policy, value, lambda) => {
  expect(steer(policy, 1000)(value)).toBeCloseTo(lambda, 12);
});

test("theory on OneMax is √(n/d), and no λ passes 4096", () => {
  expect(steer("theory", 900, "onemax")(891)).toBe(10);
  const next = steer("one-fifth", 1e6);
  expect(Math.max(...range(200).map(() => next()))).toBe(4096);
});

test("the 1/5 rule grows by F^(1/4), shrinks by F, and keeps within its bounds", () => {
  const next = steer({ name: "one-fifth", factor: 16, max: 20 }, 1000);
  const outcomes = [false, false, false, false, false, false, true, true, false];
  expect(outcomes.map((improved) => next(0, improved))).toEqual([1, 2, 4, 8, 16, 20, 20, 1.25, 1]);
});

test("the power law has its distribution", () => {
  const next = steer("power-law", 50);
  const counts = Array(50).fill(0);
  for (let k = 0; k < 200_000; k++) counts[next() - 1]++;
  const weights = range(50).map((k) => (k + 1) ** -2.5);
  const total = weights.reduce((sum, weight) => sum + weight);
  expect(
    chiSquareScore(
      counts,
      weights.map((weight) => weight / total),
    ),
  ).toBeLessThan(4);
});

test("a user's policy that follows the 1/5 rule gives the built-in run, and is asked once per iteration", async () => {
  let calls = 0;
  const lambda = ({ lambda, improved, n }) => {
    calls++;
    if (improved === undefined) return 1;
    return improved ? Math.max(1, lambda / 1.5) : Math.min(n, lambda * Math.sqrt(Math.sqrt(1.5)));
  };
  const own = await solve(ham(40), { seed: 1, lambda });
  expect(essence(own)).toEqual({
    ...essence(await solve(ham(40), { seed: 1, lambda: "one-fifth" })),
    lambda: "custom",
  });
  expect(calls).toBe(own.iterations);
});

test("a snapshot of a user's policy needs that policy again", async () => {
  const lambda = ({ iterations }) => 1 + (iterations % 7);
  const run = await createRun(ham(40), { seed: 1, lambda });
  run.step(9);
  const resume = run.snapshot();
  await expect(solve(ham(40), { resume })).rejects.toThrow(/pass it again/);
  expect(essence(await solve(ham(40), { resume, lambda }))).toEqual(essence(await run.finish()));
});

test("the rollback rule is the published one, written out as a policy of one's own", async () => {
  let [base, failures, span] = [1, 0, 0];
  const own = ({ lambda, improved }) => {
    if (improved) [base, failures, span] = [Math.max(1, lambda / 2), 0, 10];
    else if (improved === false && ++failures === span) [failures, span] = [0, span + 1];
    return Math.min(20, base * 2 ** (failures / 4));
  };
  const lambdasOf = async (lambda) => {
    const run = await createRun(ham(40), { lambda, seed: 1 });
    return Array.from({ length: 600 }, () => (run.step(), +run.progress().lambda.toFixed(9)));
  };
  expect(await lambdasOf("one-fifth-rollback:factor=2:max=20")).toEqual(await lambdasOf(own));
});

test("spread is its rule, written out as a policy of one's own", async () => {
  const own = ({ state, improved, spread, iterations }) => {
    const scale = (factor) => (state.lambda = Math.max(1, Math.min((state.lambda ?? 1) * factor, 2 * Math.sqrt(400))));
    scale(iterations > 0 && iterations % 8 === 0 ? 1.17 ** (4.5 - spread) : 1);
    return Math.ceil(scale(improved ? 1 / 1.15 : 1));
  };
  const lambdasOf = async (lambda) => {
    const run = await createRun(ham(400), { lambda, seed: 1 });
    return Array.from({ length: 3000 }, () => (run.step(), +run.progress().lambda.toFixed(6)));
  };
  expect(await lambdasOf("spread")).toEqual(await lambdasOf(own));
});

test.each(["wasm", "ts"])("on %s, spread counts the different values that the function gave", async (engine) => {
  const values = [];
  const minimize = (order) => (values.push(order[0] + order[1]), values.at(-1));
  const [told, seen] = [[], []];
  const lambda = ({ spread }) => {
    if (spread) {
      told.push(spread);
      seen.push(new Set(values.slice(0, 6)).size);
    }
    values.length = 0;
    return 6;
  };
  await solve(custom({ n: 9, minimize }), { lambda, engine, seed: 1, maxEvaluations: 900, restarts: false });
  expect(new Set(told).size).toBeGreaterThan(3);
  expect(told).toEqual(seen);
});

test("on a plateau spread stops at its cap, and fast-forward refuses it", async () => {
  const run = await createRun(custom({ n: 100, minimize: () => 0 }), { lambda: "spread", seed: 1 });
  run.step(200);
  expect(run.progress().lambda).toBe(20);
  await expect(solve(ham(2000), { lambda: "spread", fastForward: true })).rejects.toThrow(/policy spread counts/);
});

test("a policy's state and random numbers belong to its run, and go on after a snapshot", async () => {
  const lambda = ({ state, random }) => {
    state.total = (state.total ?? 0) + random();
    return 1 + (state.total % 9);
  };
  const run = await createRun(ham(40), { seed: 1, lambda });
  run.step(30);
  const resume = JSON.parse(JSON.stringify(run.snapshot()));
  const whole = essence(await solve(ham(40), { seed: 1, lambda, engine: "ts" }));
  expect(essence(await solve(ham(40), { resume, lambda }))).toEqual(whole);
  expect(essence(await run.finish())).toEqual(whole);
  const lossy = await createRun(ham(40), { lambda: ({ state }) => ((state.seen = new Set()), 2) });
  lossy.step();
  expect(() => lossy.snapshot()).toThrow(/state cannot be saved/);
});
