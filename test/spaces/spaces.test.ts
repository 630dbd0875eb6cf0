import { describe, expect, test } from "vitest";
import { freshStream, Stream } from "../../src/core/random/generator.ts";
import { createRun, custom, evaluate, ham, solve } from "../../src/entries/index.ts";
import { MoveBuffer } from "../../src/search/move-buffer.ts";
import { MOVES } from "../../src/spaces/moves.ts";
import { spaceFor } from "../../src/spaces/option.ts";
import { moveCountIn, regionTable } from "../../src/spaces/regions.ts";
import { range } from "../helpers/instances.ts";
import { essence, meanAndError } from "../helpers/runs.ts";
import { firstBits, hamOnEach, leadingOnes, ON_EACH_SPACE } from "../helpers/spaces.ts";

const METHODS = [
  { algorithm: "rls" },
  { algorithm: "ea" },
  { algorithm: "ea", mutation: "power-law", variant: "plain" },
  { algorithm: "anneal" },
  { algorithm: "auto" },
  ...["log-moves", "one-fifth", "power-law", "spread"].map((lambda) => ({ lambda })),
];

describe.each(Object.entries(ON_EACH_SPACE))("%s", (name, [input, delta]) => {
  const moves = name === "several orders" ? ["exchange", "reverse", "jump", "mixed"] : Object.keys(delta);

  test.each(METHODS)("%j is one run on both engines, with a delta or none, and across a snapshot", async (method) => {
    for (const move of moves) {
      const options = { ...method, move, seed: 7, maxEvaluations: 2500 };
      const whole = await solve(custom(input), { ...options, engine: "ts" });
      expect(input.minimize(whole.solution)).toBe(whole.value);
      expect(evaluate(custom(input), whole.solution)).toBe(whole.value);
      const problem = custom({ ...input, delta });
      const run = await createRun(problem, { ...options, engine: "wasm" });
      run.step(9);
      const resume = run.snapshot();
      expect(essence(await run.finish())).toEqual(essence(whole));
      expect(essence(await solve(problem, { resume, engine: "ts" }))).toEqual(essence(whole));
    }
  });

  test("a solution serves as a start, and as what a mutation gets", async () => {
    const { solution, value } = await solve(custom(input), { algorithm: "auto", seed: 1, maxEvaluations: 3000 });
    const seen = [];
    const mutation = (given) => void seen.push(given);
    const again = await solve(custom(input), { algorithm: "ea", mutation, initial: solution, maxEvaluations: 2 });
    expect([again.value, again.solution, seen]).toEqual([value, solution, [solution]]);
  });

  test("a wrong delta is caught", async () => {
    const wrong = Object.fromEntries(Object.keys(delta).map((move) => [move, () => 0.5]));
    await expect(solve(custom({ ...input, delta: wrong }))).rejects.toThrow(/disagrees with the fitness function/);
  });
});

test.each([
  [{ n: 7, space: { ones: 2 } }, "exchange", 10],
  [{ n: 10, space: { permutations: [2, 1, 4, 3] } }, "jump", 20],
  [{ n: 5, space: { permutations: [2, 3] } }, "mixed", 16],
])("the ends of the moves of %j are uniform (%s)", (problem, move, pairs) => {
  const table = regionTable(spaceFor(problem));
  const buffer = new MoveBuffer(problem.n, MOVES[move].code, freshStream(1, Stream.Moves), table);
  const counts = new Map();
  for (let draws = 0; draws < 2000 * pairs; draws++) {
    const at = buffer.next();
    const key = buffer.ends.subarray(at, at + 2).join();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  expect(counts.size).toBe(pairs);
  for (const count of counts.values()) expect(Math.abs(count - 2000) / Math.sqrt(2000)).toBeLessThan(4);
});

test("m counts the moves of the space", () => {
  expect(moveCountIn(spaceFor({ n: 20, space: { ones: 6 } }), "exchange", 20)).toBe(6 * 14);
  expect(moveCountIn(spaceFor({ n: 20, space: { permutations: [8, 12] } }), "exchange", 20)).toBe(28 + 66);
});

const choose = (n, k) => range(k).reduce((ways, i) => (ways * (n - i)) / (i + 1), 1);

function rlsAtFixedWeight(n, k) {
  const fromDistance = (d) => range(d).reduce((sum, j) => sum + (k * (n - k)) / (j + 1) ** 2, 0);
  return range(k + 1).reduce((sum, d) => sum + ((choose(k, d) * choose(n - k, d)) / choose(n, k)) * fromDistance(d), 1);
}

test.each([
  ["RLS on LeadingOnes", leadingOnes(12), { algorithm: "rls" }, 1 + 12 ** 2 / 2],
  ["the EA on LeadingOnes", leadingOnes(10), { algorithm: "ea", variant: "plain" }, 1 + (0.9 ** -9 - 0.9) / 0.02],
  ["RLS at fixed weight", firstBits(14, 4), { algorithm: "rls" }, rlsAtFixedWeight(14, 4)],
  ["RLS on a list of one order", hamOnEach([8]), { algorithm: "rls", move: "exchange" }, 58.538796],
])("%s takes the exact mean of evaluations", async (_, problem, options, exact) => {
  const counts = [];
  for (const seed of range(1500)) counts.push((await solve(problem, { ...options, seed })).evaluations);
  const { mean, error } = meanAndError(counts);
  expect(Math.abs(mean - exact) / error).toBeLessThan(3.5);
});

test.each([0, 6])("with %d ones of 6 the start is the only solution", async (ones) => {
  const result = await solve(custom({ n: 6, space: { ones }, maximize: () => 1 }));
  expect(result).toMatchObject({ evaluations: 1, stoppedBy: "optimum", solution: range(6).map(() => ones / 6) });
});

test.each([
  [() => firstBits(5, 6), /ones must be a whole number from 0 to 5/],
  [() => hamOnEach([3, 4], { n: 8 }), /7 items in all/],
  [() => leadingOnes(5, { space: "bit" }), /did you mean "bits"/],
  [() => leadingOnes(5, { pinned: [[0, 1]] }), /rules for one order, not for bits/],
  [() => leadingOnes(5, { delta: { exchange: () => 0 } }), /delta.exchange does not suit bits/],
  [() => solve(leadingOnes(5), { move: "jump" }), /choose from flip/],
  [() => solve(firstBits(5, 2), { algorithm: "exact" }), /has bits of fixed weight/],
  [() => solve(hamOnEach([3, 4]), { algorithm: "ea", mutation: "scramble" }), /has several orders/],
  [() => solve(firstBits(5, 2), { initial: [1, 1, 1, 0, 0] }), /has 3 ones, but the space has exactly 2/],
  [
    () =>
      evaluate(hamOnEach([2, 2]), [
        [0, 1],
        [1, 1],
      ]),
    /order 2 of the solution is not a permutation/,
  ],
  [() => evaluate(ham(2), [[0], [1]]), /not a permutation/],
])("what makes no sense is refused: %#", (attempt, cause) => expect(async () => attempt()).rejects.toThrow(cause));
