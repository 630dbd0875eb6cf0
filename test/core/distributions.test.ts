import { describe, expect, test } from "vitest";
import { ga } from "../../src/algorithms/ga/ga.ts";
import { generate, seedGenerator } from "../../src/core/random/generator.ts";
import { ham, oneMax } from "../../src/entries/index.ts";
import { MoveList } from "../../src/search/move-list.ts";
import { Sampler } from "../../src/search/sampler.ts";
import { engineSetup } from "../../src/solver/run/search.ts";
import { prepareTask, resolveSettings, startRun } from "../../src/solver/solve.ts";
import { range } from "../helpers/instances.ts";
import { chiSquareScore } from "../helpers/runs.ts";

function samplerFor(n, options = {}) {
  const task = prepareTask(options.move === "flip" ? oneMax(n) : ham(n));
  return new Sampler(engineSetup(task, ga, resolveSettings(task, { seed: 7, ...options })));
}

/** By logarithms, which the tables do not use. */
function binomialChances(trials, chance, positive) {
  let logChoose = 0;
  const chances = range(Math.min(trials, 6000) + 1).map((k) => {
    if (k > 0) logChoose += Math.log((trials - k + 1) / k);
    return Math.exp(logChoose + k * Math.log(chance) + (trials - k) * Math.log1p(-chance));
  });
  return positive ? chances.map((value, k) => (k === 0 ? 0 : value / (1 - chances[0]))) : chances;
}

function tally(draws, draw) {
  const counts = [];
  for (let k = 0; k < draws; k++) {
    const outcome = draw();
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  return counts;
}

function expectUniform(draw, cells) {
  const numbers = new Map();
  const counts = tally(400 * cells, () => {
    const key = String(draw());
    return numbers.get(key) ?? numbers.set(key, numbers.size).get(key);
  });
  expect(numbers.size).toBe(cells);
  expect(chiSquareScore(counts, Array(cells).fill(1 / cells))).toBeLessThan(4);
}

test("each lane is xoshiro128++, and seeds go through SplitMix64", () => {
  const out = new Int32Array(20);
  generate(
    Int32Array.from(range(16), (k) => 1 + (k >> 2)),
    out,
  );
  // The published outputs for the state 1, 2, 3, 4, and for the seed 0.
  expect(range(5).map((k) => out[4 * k + 2] >>> 0)).toEqual([641, 1573767, 3222811527, 3517856514, 836907274]);
  expect(new BigUint64Array(Int32Array.from(seedGenerator(0, 0)).buffer)[0]).toBe(0xe220a8397b1dcdafn);
});

describe.each(["practical", "plain"])("the %s distributions", (variant) => {
  test.each([
    [4, 3],
    [16, 1],
    [100, 9.2],
    [2 ** 17, 23.57],
    [2 ** 17, 4096],
    [2 ** 24, 1],
  ])("ℓ is binomial at n = %d, λ = %d", (n, lambda) => {
    const sampler = samplerFor(n, { variant });
    const m = (n * (n - 1)) / 2;
    const counts = tally(200_000, () => sampler.distributions(lambda).length.draw(sampler.words));
    expect(chiSquareScore(counts, binomialChances(m, lambda / m, variant === "practical"))).toBeLessThan(4);
  });

  test.each([
    [2, 1.5],
    [24, 23.57],
    [4000, 4096],
  ])("s is binomial at ℓ = %d, λ = %d", (length, lambda) => {
    const sampler = samplerFor(2 ** 17, { variant });
    const counts = tally(200_000, () => sampler.distributions(lambda).taken(length).draw(sampler.words));
    expect(chiSquareScore(counts, binomialChances(length, 1 / lambda, variant === "practical"))).toBeLessThan(4);
  });
});

test("the kernel evaluates λ moves per mutant at n = 2^17, where m is past 32 bits", async () => {
  const run = await startRun(prepareTask(ham(2 ** 17)), {
    seed: 1,
    lambda: 20,
    variant: "plain",
    offspringFactor: 0.05,
  });
  run.step(20_000);
  // 20 mutants of 20 moves, and one offspring of one, on average.
  expect(run.search.tally.moves / 20_000).toBeCloseTo(401, -0.8);
});

describe("moves", () => {
  const list = new MoveList();
  const pairs = (sorted) =>
    range(list.length).map((k) => {
      const pair = [list.ends[2 * k], list.ends[2 * k + 1]];
      return sorted ? pair.sort() : pair;
    });

  test.each([
    ["exchange", 4, 3, 6 * 5 * 4],
    ["exchange", 7, 1, 21],
    ["reverse", 3, 3, 6],
    ["jump", 3, 2, 6 * 5],
    ["flip", 5, 2, 5 * 4],
  ])("%s on %d positions: lists of %d are distinct, uniform and in random order", (move, n, length, lists) => {
    const sampler = samplerFor(n, { move });
    expectUniform(() => (sampler.drawMoves(list, length), pairs(move !== "jump")), lists);
  });

  test.each([4000, 4096, 100_000, 2 ** 17, 3 * 2 ** 22])("both ends are uniform and independent at n = %d", (n) => {
    const sampler = samplerFor(n);
    for (const part of [(end) => Math.floor((8 * end) / n), (end) => end % 8]) {
      expectUniform(() => (sampler.drawMoves(list, 1), pairs(false)[0].map(part)), 64);
    }
  });

  test("crossover takes a uniform subset and keeps its order", () => {
    const sampler = samplerFor(10);
    const mutant = new MoveList();
    range(6).forEach((k) => mutant.push(k, 9));
    expectUniform(() => {
      sampler.drawSubset(list, mutant, 3);
      const [a, b, c] = pairs(false).map(([first]) => first);
      if (!(a < b && b < c)) throw new Error(`out of order: ${[a, b, c]}`);
      return [a, b, c];
    }, 20);
  });
});
