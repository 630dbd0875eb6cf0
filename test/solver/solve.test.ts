import { describe, expect, test } from "vitest";
import { evaluate, ham, InputError, oneMax, solve, tsp } from "../../src/entries/index.ts";
import { grid, MAKERS, range, shuffled } from "../helpers/instances.ts";
import { essence } from "../helpers/runs.ts";

const points = grid(30, 2, 1);

describe("stopping", () => {
  test("at the optimum, with the target as the solution", async () => {
    const target = shuffled(200, 1);
    expect(await solve(ham(target))).toMatchObject({
      value: 200,
      solution: target,
      stoppedBy: "optimum",
      lambda: "log",
    });
  });

  test("at a target, in the problem's own sign", async () => {
    const up = await solve(ham(500), { target: 100, algorithm: "rls" });
    expect(up.stoppedBy).toEqual("target");
    expect(up.value).toBeGreaterThanOrEqual(100);
    expect(up.value).toBeLessThanOrEqual(101);
    const down = await solve(tsp({ points }), { target: 900 });
    expect(down.stoppedBy).toEqual("target");
    expect(down.value).toBeLessThanOrEqual(900);
  });

  test("at the budget, when the next iteration might not fit", async () => {
    const options = { lambda: 10, variant: "plain", seed: 1 };
    expect(await solve(ham(500), { ...options, maxEvaluations: 120 })).toMatchObject({
      evaluations: 101,
      stoppedBy: "evaluations",
    });
    expect(await solve(ham(500), { ...options, maxEvaluations: 121 })).toMatchObject({ evaluations: 121 });
  });

  test("at the default budget where nothing else would end the run", async () => {
    expect(await solve(tsp({ points }), { algorithm: "rls" })).toMatchObject({
      evaluations: 1e7,
      stoppedBy: "evaluations",
    });
    expect(await solve(ham(60), { algorithm: "rls", move: "jump", seed: 1 })).toMatchObject({ evaluations: 1e7 });
  });

  test("at the time limit", async () => {
    expect(await solve(ham(2 ** 17), { timeLimit: 0.05 })).toMatchObject({ stoppedBy: "time" });
  });

  test.each(["wasm", "ts"])("on an abort from a timer, with the best so far (%s)", async (engine) => {
    const problem = ham(2 ** 17);
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({ value }) => seen.push(value) === 3 && setTimeout(() => controller.abort());
    const result = await solve(problem, { engine, signal: controller.signal, onProgress, progressInterval: 0 });
    expect(result).toMatchObject({ stoppedBy: "abort", value: evaluate(problem, result.solution) });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(result.value);
  });

  test("at once, if the signal is already aborted", async () => {
    expect(await solve(ham(99), { signal: AbortSignal.abort() })).toMatchObject({ evaluations: 1, stoppedBy: "abort" });
  });
});

test("a drawn seed is reported, and repeats the run", async () => {
  const first = await solve(ham(100));
  expect(essence(await solve(ham(100), { seed: first.seed }))).toEqual(essence(first));
});

test.each(["ga", "ea", "rls", "anneal"])("a warm start is never made worse by %s", async (algorithm) => {
  for (const name of ["real tour", "path with fixed ends", "flow shop", "custom"]) {
    const problem = MAKERS[name](20, 3);
    const good = await solve(problem, { algorithm: "anneal", seed: 1, maxEvaluations: 1e5 });
    const again = await solve(problem, { algorithm, initial: good.solution, seed: 2, maxEvaluations: 5000 });
    expect(again.value).toBeLessThanOrEqual(good.value);
  }
});

describe.each(["wasm", "ts"])("the smallest sizes on %s", (engine) => {
  test.each(["ga", "ea", "rls", "anneal"])("%s solves n = 1, 2 and 3", async (algorithm) => {
    for (const n of [1, 2, 3]) {
      for (const seed of range(8)) {
        for (const make of [ham, oneMax]) expect((await solve(make(n), { algorithm, engine, seed })).value).toBe(n);
      }
    }
    const lone = await solve(tsp({ points: [[1, 1]], first: 0 }), { algorithm, engine });
    expect(lone).toMatchObject({ value: 0, solution: [0], stoppedBy: "optimum" });
  });

  test("λ may exceed m", async () => {
    for (const n of [2, 3, 4]) expect((await solve(ham(n), { lambda: 50, engine, seed: 3 })).value).toBe(n);
  });
});

test.each(
  [
    [() => ham(0), /size n must be a whole number from 1 to 16777216, not 0/],
    [() => ham(2 ** 24 + 1), /16777216/],
    [() => ham(2.5), /not 2.5/],
    [() => ham(NaN), /not NaN/],
    [() => ham("9"), /not "9"/],
    [() => ham([1, 2, 3]), /1-based/],
    [() => oneMax(-1), /not -1/],
    [() => solve({ n: 5 }), /expected a problem/],
    [() => solve({ ...ham(5), n: -5 }), /size n/],
    [() => solve(ham(5), null), /options must come in an object/],
    ...[
      [{ lambda: 0.5 }, /lambda must be a number from 1 to 4096/],
      [{ lambda: NaN }, /lambda/],
      [{ lambda: 4097 }, /4096/],
      [{ lambda: "one-fith" }, /did you mean "one-fifth"/],
      [{ lambda: { name: "log", beta: 2 } }, /unknown log parameter "beta"/],
      [{ lambda: "one-fifth:factor=1" }, /factor must be/],
      [{ lambda: () => NaN }, /policy returned/],
      [{ lambda: 3, algorithm: "rls" }, /ga only/],
      [{ seed: -1 }, /seed/],
      [{ seed: 1.5 }, /seed/],
      [{ seed: 2 ** 53 }, /seed/],
      [{ maxEvaluations: 0 }, /maxEvaluations/],
      [{ maxEvaluations: 10.5 }, /maxEvaluations/],
      [{ timeLimit: -1 }, /timeLimit/],
      [{ timeLimit: NaN }, /timeLimit/],
      [{ target: NaN }, /target/],
      [{ maxEvalutions: 5 }, /unknown option "maxEvalutions"; did you mean "maxEvaluations"/],
      [{ algorithm: "tabu" }, /choose from ga, ea, rls, anneal/],
      [{ engine: "js" }, /unknown engine/],
      [{ move: "flip" }, /flip does not suit ham/],
      [{ restarts: true }, /restarts do not apply to ham/],
      [{ signal: {} }, /AbortSignal/],
      [{ initial: [0, 1] }, /2 entries, but the problem has 9/],
      [{ initial: range(9).map((k) => k + 1) }, /1-based/],
      [{ initial: Array(9).fill(3) }, /3 occurs twice/],
    ].map(([options, message]) => [() => solve(ham(9), { seed: 1, ...options }), message]),
    [() => solve(oneMax(9), { move: "jump" }), /jump does not suit onemax/],
    [() => solve(oneMax(2), { initial: [0, 2] }), /only 0 and 1/],
    [() => solve(tsp({ points }), { lambda: "theory" }), /Ham and OneMax only/],
  ].map(([call, message]) => [message, call]),
)("bad input is refused with %s", async (message, call) => {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test("a large start is made, labelled and copied out over many turns, and is the one that 0.1.0 made", async () => {
  let [turns, counting] = [0, true];
  const count = () => counting && setImmediate(count, turns++);
  count();
  const { solution } = await solve(ham(600_000), { seed: 1, maxEvaluations: 1 });
  counting = false;
  expect([0, 262_143, 262_144, 599_999].map((position) => solution[position])).toEqual([
    261960, 191427, 522478, 329974,
  ]);
  expect(turns).toBeGreaterThan(10);
  const initial = solution.map((_, k) => (k % 4 < 2 ? k : k ^ 1));
  const warm = await solve(ham(600_000), { initial, maxEvaluations: 1 });
  expect([warm.value, warm.solution.every((item, k) => item === initial[k])]).toEqual([300_000, true]);
});
