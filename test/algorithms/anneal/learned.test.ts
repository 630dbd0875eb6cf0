import fc from "fast-check";
import { expect, test } from "vitest";
import { createRun, custom, ham, solve } from "../../../src/entries/index.ts";
import { sampleKey } from "../../../src/node/experiments/sweep/record.ts";
import { blockTurn } from "../../../src/spaces/moves.ts";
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

test("it finds the move that a function needs", async () => {
  const problem = custom({ n: 60, minimize: (order) => order.filter((item, k) => item !== k).length });
  const options = { algorithm: "auto", maxEvaluations: 6e4, seed: 1 };
  expect((await solve(problem, options)).value).toBe(0);
  expect((await solve(problem, { ...options, move: "jump" })).value).toBeGreaterThan(0);
});

test("a named move, anneal by name and a single delta keep their move", async () => {
  const moveOf = async (more, options) => (await solve(custom({ n, minimize, ...more }), { ...AUTO, ...options })).move;
  expect(await moveOf({}, { move: "reverse" })).toBe("reverse");
  expect(await moveOf({}, { algorithm: "anneal" })).toBe("jump");
  expect(await moveOf({ delta: { reverse } }, {})).toBe("reverse");
  await expect(solve(ham(9), { algorithm: "anneal", move: "learned" })).rejects.toThrow(/does not suit/);
});

test("a sweep does not pool its runs with those that an earlier auto made by jumps", async () => {
  const record = await solve(custom({ n, minimize }), AUTO);
  expect(sampleKey(record)).not.toBe(sampleKey({ ...record, move: "jump" }));
});
