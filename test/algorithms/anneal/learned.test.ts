import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, ham, solve } from "../../../src/entries/index.ts";
import { sampleKey } from "../../../src/node/experiments/sweep/record.ts";
import { endWithin } from "../../../src/spaces/move-ends.portable.ts";
import { blockTurn } from "../../../src/spaces/moves.ts";
import { range } from "../../helpers/instances.ts";
import { essence } from "../../helpers/runs.ts";

const n = 30;
const minimize = (order) =>
  order.reduce((sum, item, k) => sum + (k > 0 ? ((item * 13 + order[k - 1] * 7) % 31) / 3 : 0), 0);
const AUTO = { algorithm: "auto", maxEvaluations: 6000, trace: true };

/** A delta by the whole function. */
const deltaBy = (apply) => (at, i, j) => {
  const order = Array.from({ length: n }, (_, k) => at(k));
  const before = minimize(order);
  apply(order, i, j);
  return minimize(order) - before;
};
const jump = deltaBy((order, i, j) => order.splice(j, 0, ...order.splice(i, 1)));
const reverse = deltaBy((order, i, j) => order.splice(i, 0, ...order.splice(i, j - i + 1).reverse()));

test("a block goes to the other end of its span, and back", () => {
  const order = [0, 1, 2, 3, 4, 5, 6];
  const { apply } = blockTurn(2).move;
  apply(order, 1, 5);
  expect(order).toEqual([0, 3, 4, 5, 1, 2, 6]);
  apply(order, 5, 1);
  expect(order).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test.each([{}, { delta: { jump, reverse } }, { pinned: [[0, 3]], before: [[5, 4]] }])(
  "the run is the same on both engines, and resumes exactly: %#",
  (more) =>
    fc.assert(
      fc.asyncProperty(fc.nat(), fc.nat(5000), async (seed, steps) => {
        const problem = custom({ n, minimize, ...more });
        const whole = await solve(problem, { ...AUTO, seed, engine: "wasm" });
        expect(whole.move).toBe("learned");
        for (const [first, second] of [
          ["ts", "wasm"],
          ["wasm", "ts"],
        ]) {
          const run = await createRun(problem, { ...AUTO, seed, engine: first });
          run.step(steps);
          expect(essence(await solve(problem, { resume: run.snapshot(), engine: second }))).toEqual(essence(whole));
        }
      }),
      { seed: 1, numRuns: 4 },
    ),
);

test.each([{ maxEvaluations: 30_000 }, { patience: 20_000 }])(
  "descents and their restarts resume exactly on the other engine, under %j",
  async (limit) => {
    const problem = custom({ n: 9, minimize, delta: { jump: () => Infinity } });
    const options = { algorithm: "anneal", move: "learned", seed: 4, ...limit };
    const picked = { ...options, algorithm: "auto" };
    expect((await solve(problem, options)).restarts).toBe(0);
    const whole = await solve(problem, picked);
    expect(whole.restarts).toBeGreaterThan(10);
    const run = await createRun(problem, picked);
    while (run.result().restarts < 5) run.step(97);
    expect(essence(await solve(problem, { resume: run.snapshot(), engine: "ts" }))).toEqual(essence(whole));
  },
);

test("an asynchronous function gives the same run, restarts and all", async () => {
  const options = { algorithm: "auto", seed: 4, maxEvaluations: 30_000 };
  const whole = await solve(custom({ n: 9, minimize }), options);
  expect(whole.restarts).toBeGreaterThan(10);
  expect(essence(await solve(custom({ n: 9, minimize: async (order) => minimize(order) }), options))).toEqual(
    essence(whole),
  );
});

test("a short move keeps within its span and within the order", () => {
  for (const [first, second] of range(81).map((k) => [k % 9, Math.floor(k / 9)])) {
    const end = endWithin(first, second, 2, 9);
    expect(range(9).filter((other) => [1, 2].includes(Math.abs(other - first)))).toContain(end);
  }
});

test("it finds the move that a function needs", async () => {
  const problem = custom({ n: 60, minimize: (order) => order.filter((item, k) => item !== k).length });
  const options = { algorithm: "auto", maxEvaluations: 2e5, seed: 1 };
  expect((await solve(problem, options)).value).toBe(0);
  expect((await solve(problem, { ...options, move: "jump" })).value).toBeGreaterThan(0);
});

test("a named move and anneal by name keep their move, and a single delta leaves the choice open", async () => {
  const moveOf = async (more, options) => (await solve(custom({ n, minimize, ...more }), { ...AUTO, ...options })).move;
  expect(await moveOf({}, { move: "reverse" })).toBe("reverse");
  expect(await moveOf({}, { algorithm: "anneal" })).toBe("jump");
  expect(await moveOf({ delta: { reverse } }, {})).toBe("learned");
  await expect(solve(ham(9), { algorithm: "anneal", move: "learned" })).rejects.toThrow(/does not suit/);
});

test("a sweep does not pool its runs with those that an earlier auto made by jumps", async () => {
  const record = await solve(custom({ n, minimize }), AUTO);
  expect(sampleKey(record)).not.toBe(sampleKey({ ...record, move: "jump" }));
});
