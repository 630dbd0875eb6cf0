import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, solve } from "../../../src/entries/index.ts";
import { randomSource } from "../../helpers/instances.ts";
import { check, essence, POLICIES } from "../../helpers/runs.ts";

const cost = (order) => order.reduce((sum, item, k) => sum + ((item * 7 + k * 3) % 11) * (k + 1), 0);
const never = () => new Promise(() => {});

/** Answers after a random number of turns, so that answers overtake each other. */
function shuffling(seed, onCall = () => {}) {
  const random = randomSource(seed);
  let running = 0;
  return async (order) => {
    onCall(++running);
    for (let turns = random() * 12; turns > 0; turns--) await null;
    running--;
    return cost(order);
  };
}

const runs = fc.record({
  n: fc.integer({ min: 2, max: 7 }),
  seed: fc.nat(1e6),
  algorithm: fc.constantFrom("ga", "ga", "ea", "rls", "anneal", "exact"),
  lambda: fc.constantFrom(...POLICIES),
  variant: fc.constantFrom("practical", "plain"),
  maxEvaluations: fc.integer({ min: 1, max: 700 }),
  concurrency: fc.integer({ min: 1, max: 9 }),
});

test("a seed gives the run of the synchronous function, with one call for each evaluation, even across an abort", () =>
  check(
    fc.asyncProperty(runs, fc.nat(400), async ({ n, lambda, ...given }, abortAt) => {
      const options = { ...given, lambda: given.algorithm === "ga" ? lambda : undefined, trace: true };
      const expected = essence(await solve(custom({ n, minimize: cost }), options));
      const underWay = [];
      const minimize = shuffling(options.seed, (running) => underWay.push(running));
      expect(essence(await solve(custom({ n, minimize }), options))).toEqual(expected);
      expect(underWay.length).toEqual(expected.evaluations);
      expect(Math.max(...underWay)).toBeLessThanOrEqual(options.concurrency);

      const controller = new AbortController();
      let calls = 0;
      const problem = custom({ n, minimize: shuffling(1, () => calls++ === abortAt && controller.abort()) });
      const run = await createRun(problem, options);
      await run.finish({ signal: controller.signal, onProgress: () => {} });
      const resume = run.snapshot();
      expect(essence(await run.finish())).toEqual(expected);
      expect(essence(await solve(problem, { resume }))).toEqual(expected);
    }),
    300,
  ));

test("auto uses the concurrency", async () => {
  const underWay = [];
  const problem = custom({ n: 30, minimize: shuffling(1, (running) => underWay.push(running)) });
  expect(await solve(problem, { algorithm: "auto", concurrency: 8, maxEvaluations: 200 })).toMatchObject({
    algorithm: "ga",
    lambda: 8,
  });
  expect(Math.max(...underWay)).toBe(8);
});

test.each([0, 40])("abort and the time limit do not wait for a call that hangs after %d answers", async (answers) => {
  for (const [stoppedBy, limit] of [
    ["time", () => ({ timeLimit: 0.5 })],
    ["abort", () => ({ signal: AbortSignal.timeout(500) })],
  ]) {
    let calls = 0;
    const minimize = async (order) => (calls++ < answers ? cost(order) : never());
    const result = await solve(custom({ n: 20, minimize }), { ...limit(), concurrency: 4, onNotice: () => {} });
    expect(result).toMatchObject({ stoppedBy, value: answers > 0 ? cost(result.solution) : Infinity });
  }
});

test("a rejection reaches the caller, though other calls hang or fail later", async () => {
  const thrown = new RangeError("mine");
  for (const failing of [0, 5]) {
    let calls = 0;
    const minimize = async (order) =>
      calls++ < failing - 2 ? cost(order) : calls <= failing ? never() : Promise.reject(thrown);
    await expect(solve(custom({ n: 20, minimize }), { concurrency: 8 })).rejects.toBe(thrown);
  }
});

test("a function that turns asynchronous midway is an error, and so is stepping by hand", async () => {
  let calls = 0;
  await expect(solve(custom({ n: 9, minimize: (order) => (calls++ < 3 ? cost(order) : never()) }))).rejects.toThrow(
    /first answer is a promise/,
  );
  const run = await createRun(custom({ n: 9, minimize: shuffling(1) }));
  expect(() => run.step()).toThrow(/use finish/);
});
