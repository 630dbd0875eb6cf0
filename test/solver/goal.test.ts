import { expect, test } from "vitest";
import { freshStream, Stream } from "../../src/core/random/generator.ts";
import { Words } from "../../src/core/random/words.ts";
import { custom, solve } from "../../src/entries/index.ts";
import { isSolved } from "../../src/node/experiments/sweep/record.ts";
import { range } from "../helpers/instances.ts";

const placed = (order) => order.filter((item, position) => item === position).length;
const QUIET = { move: "exchange", maxEvaluations: 20_000, trace: true, onNotice() {} };

function noisyHam(seed) {
  const words = new Words(freshStream(seed, Stream.Policy));
  return (order) => placed(order) + (words.below(10) < 3 ? 4 * words.below(2) - 2 : 0);
}

test.each([
  ["rls", "optimum"],
  ["ga", "optimum"],
  ["anneal", "optimum"],
  ["ea", "target"],
])("under noise, %s claims the %s only with a value that meets it", async (algorithm, goal) => {
  const claims = [];
  for (const seed of range(30)) {
    const problem = custom({ n: 10, maximize: noisyHam(seed), optimum: goal === "optimum" ? 10 : undefined });
    const result = await solve(problem, { ...QUIET, algorithm, seed, target: goal === "target" ? 10 : undefined });
    if (result.stoppedBy === goal) claims.push(result.value);
    else expect(result.trace.at(-1)[1]).toBeLessThan(10);
  }
  expect(claims.length).toBeGreaterThan(15);
  expect(Math.min(...claims)).toBe(10);
});

test("a delta that is rarely wrong does not end the run early", async () => {
  const gain = (at, i, j) => (at(j) === i) + (at(i) === j) - (at(i) === i) - (at(j) === j);
  const slips = (at) => [20, 21].includes(placed(range(30).map(at)));
  const exchange = (at, i, j) => gain(at, i, j) + (gain(at, i, j) > 0 && slips(at) ? 7 : 0);
  const notices = [];
  const problem = custom({ n: 30, maximize: placed, delta: { exchange }, optimum: 30 });
  const result = await solve(problem, {
    ...QUIET,
    algorithm: "rls",
    seed: 1,
    onNotice: (notice) => notices.push(notice),
  });
  expect(result).toMatchObject({ stoppedBy: "optimum", value: 30, solution: range(30) });
  expect(notices).toEqual([expect.stringContaining("an incremental form is wrong")]);
});

let calls = 0;
test.each([
  ["a noisy function", { maximize: (order) => placed(order) + 1 / ++calls }, /noisy/],
  ["an optimum that no order has", { maximize: placed, optimum: 6 }, /no order has the stated optimum 6/],
])("trying every order claims no optimum for %s", async (_, input, notice) => {
  const notices = [];
  const result = await solve(custom({ n: 5, ...input }), {
    algorithm: "exact",
    seed: 1,
    onNotice: (text) => notices.push(text),
  });
  expect(result.stoppedBy).toBe("evaluations");
  expect(notices).toEqual([expect.stringMatching(notice)]);
});

test("a stored run counts as solved only if its value meets the goal", () => {
  const problem = { type: "custom", n: 9, minimize: false, optimum: 9 };
  expect([9, 7, null].map((value) => isSolved({ stoppedBy: "optimum", value }, problem, null))).toEqual([
    true,
    false,
    false,
  ]);
  expect([6, 5, 4].map((value) => isSolved({ stoppedBy: "target", value }, problem, 5))).toEqual([true, true, false]);
});
