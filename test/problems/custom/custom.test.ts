import { describe, expect, test } from "vitest";
import { createRun, custom, solve } from "../../../src/entries/index.ts";
import { range } from "../../helpers/instances.ts";
import { essence } from "../../helpers/runs.ts";

const distance = (order) => order.reduce((sum, item, k) => sum + Math.abs(item - k), 0);
const exchange = (at, i, j) => Math.abs(at(j) - i) + Math.abs(at(i) - j) - Math.abs(at(i) - i) - Math.abs(at(j) - j);

describe.each(["wasm", "ts"])("on %s", (engine) => {
  const options = { algorithm: "ga", engine, seed: 1, maxEvaluations: 20_000, move: "exchange" };
  const run = (input, more = {}) => solve(custom({ n: 12, ...input }), { ...options, ...more });

  test("it minimises and maximises, with one call for each evaluation and one for the result", async () => {
    let calls = 0;
    const low = await run({ minimize: (order) => (calls++, distance(order)) });
    expect(low).toMatchObject({ value: 0, solution: range(12), evaluations: calls - 1 });
    expect((await run({ maximize: distance })).value).toBe(72);
  });

  test("changing the argument does not change the run", async () => {
    const vandal = (order) => [distance(order), order.fill(-1), (order.length = 0)][0];
    expect(essence(await run({ minimize: vandal }))).toEqual(essence(await run({ minimize: distance })));
  });

  test("the incremental form gives the same run with few full calls", async () => {
    let calls = 0;
    const fast = await run(
      { minimize: (order) => (calls++, distance(order)), delta: { exchange } },
      { move: undefined },
    );
    expect(essence(fast)).toEqual(essence(await run({ minimize: distance })));
    expect(calls).toBeLessThan(300);
  });

  test("a wrong incremental form is caught", async () => {
    await expect(run({ minimize: distance, delta: { exchange: () => 1 } })).rejects.toThrow(/delta.exchange disagrees/);
  });

  test("at large n its checks are rare, and still catch a form that goes wrong late", async () => {
    let [calls, answers] = [0, 0];
    const minimize = (order) => (calls++, distance(order));
    const late = (at, i, j) => exchange(at, i, j) + (++answers > 1.2e5 ? 0.5 : 0);
    const failing = run({ n: 2000, minimize, delta: { exchange: late } }, { algorithm: "rls", maxEvaluations: 2e5 });
    await expect(failing).rejects.toThrow(/delta.exchange disagrees/);
    // The start, eight calls for the corners, and two for each check: the first 32, and four at gaps of 16 n.
    expect(calls).toBe(1 + 8 + 2 * (32 + 4));
  });

  test("an exception reaches the caller as it was thrown, and the next run is sound", async () => {
    const thrown = new RangeError("mine");
    let calls = 0;
    const failing = (order) => {
      if (++calls === 50) throw thrown;
      return distance(order);
    };
    const before = await run({ minimize: distance });
    await expect(run({ minimize: failing })).rejects.toBe(thrown);
    expect(essence(await run({ minimize: distance }))).toEqual(essence(before));
    calls = 0;
    const byHand = await createRun(custom({ n: 12, minimize: failing }), options);
    expect(() => byHand.step(100)).toThrow(thrown);
    expect(() => byHand.step()).toThrow(/failed/);
  });

  test.each([
    [() => NaN, /returned NaN/],
    [async () => NaN, /returned NaN/],
    [() => undefined, /returned undefined/],
    [() => "1", /returned "1"/],
  ])("%s is an error", (minimize, message) => expect(run({ minimize })).rejects.toThrow(message));

  test.each(["ga", "ea", "rls", "anneal"])("Infinity means infeasible to %s", async (algorithm) => {
    const minimize = (order) => (order[0] === 11 ? distance(order) : Infinity);
    expect((await run({ minimize }, { algorithm })).value).toBe(22);
    expect((await run({ maximize: (order) => -minimize(order) }, { algorithm })).value).toBe(-22);
    expect((await run({ minimize: () => Infinity }, { algorithm })).value).toBe(Infinity);
  });
});

test("it needs exactly one function", () => {
  expect(() => custom({ n: 3 })).toThrow(/either minimize or maximize/);
  expect(() => custom({ n: 3, minimize: distance, maximize: distance })).toThrow(/either/);
  expect(() => custom({ n: 3, minimise: distance })).toThrow(/did you mean "minimize"/);
});

async function noticesOf(input, options = {}) {
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  const result = await solve(custom({ n: 12, ...input }), { seed: 1, maxEvaluations: 2000, onNotice, ...options });
  return { ...result, notices };
}

test("a noisy function gets a notice, and no target that its fresh value misses", async () => {
  let calls = 0;
  const lucky = (order) => (++calls === 100 ? -1 : distance(order));
  const { stoppedBy, value, notices } = await noticesOf({ minimize: lucky }, { algorithm: "rls", target: -0.5 });
  expect(stoppedBy).toEqual("evaluations");
  expect(value).toBeGreaterThanOrEqual(0);
  expect(notices).toEqual([expect.stringMatching(/seems noisy/)]);
  expect(
    (await noticesOf({ minimize: (order) => distance(order) + (calls++ % 7) / 10 + calls / 1e3 })).notices,
  ).toEqual([expect.stringMatching(/noisy.*fresh value$/)]);
  expect((await noticesOf({ minimize: distance }, { target: 4 })).notices).toEqual([]);
});

test("an infinity on the good side gets one notice, and one on the bad side none", async () => {
  const where = (infinity) => (order) => (order[0] === 3 ? infinity : distance(order));
  expect((await noticesOf({ maximize: where(Infinity) })).notices).toEqual([
    expect.stringContaining("returned Infinity"),
  ]);
  expect((await noticesOf({ minimize: where(-Infinity) })).notices).toEqual([
    expect.stringContaining("returned -Infinity"),
  ]);
  expect((await noticesOf({ minimize: where(Infinity) })).notices).toEqual([]);
});

test.each(["wasm", "ts"])("on %s, a delta that forgets neighbours is caught in every run", async (engine) => {
  const n = 500;
  const leg = (a, b) => (a === undefined || b === undefined ? 0 : Math.abs(a - b));
  const minimize = (order) => order.reduce((sum, item, k) => sum + leg(item, order[k + 1]), 0);
  const around = (at, k, item) => leg(at(k - 1), item) + leg(item, at(k + 1));
  const exchange = (at, i, j) =>
    around(at, i, at(j)) + around(at, j, at(i)) - around(at, i, at(i)) - around(at, j, at(j));
  for (let seed = 1; seed <= 10; seed++) {
    const run = solve(custom({ n, minimize, delta: { exchange } }), {
      algorithm: "rls",
      engine,
      seed,
      maxEvaluations: 10,
    });
    await expect(run).rejects.toThrow(/delta.exchange disagrees .* at i = 0, j = 1$/);
  }
});
