import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { solve } from "../../src/entries/index.ts";
import { balance, model, plan, reward } from "../../src/entries/plan.ts";
import { grid, range } from "../helpers/instances.ts";

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const own = (item) => item;
const LIMITS = { seed: 1, maxEvaluations: 300_000 };

test("28 pupils in six teams get equal averages, though the sizes differ", async () => {
  const marks = range(28).map((k) => 64 + k);
  const { groups } = await plan(marks, { groups: 6, costs: { even: balance(own) }, ...LIMITS });
  for (const team of groups) expect(Math.abs(total(team) / team.length - 77.5)).toBeLessThan(0.11);
});

test("six women in groups of 10 and 22 are split 2 and 4", async () => {
  const costs = { even: balance((person) => (person < 6 ? "f" : "m")) };
  const { groups } = await plan(range(32), { groups: [10, 22], size: own, costs, ...LIMITS });
  expect(groups.map((group) => group.filter((person) => person < 6).length)).toEqual([2, 4]);
});

test("salary does not drown gender", async () => {
  const people = grid(60, 1, 1, (x) => 30_000 + Math.round(90_000 * x * x)).map(([pay], k) => ({
    pay,
    isWoman: k < 24,
  }));
  const costs = { pay: balance(({ pay }) => pay), gender: balance(({ isWoman }) => isWoman) };
  const { groups } = await plan(people, { groups: 6, costs, ...LIMITS });
  expect(groups.map((team) => team.filter(({ isWoman }) => isWoman).length)).toEqual(Array(6).fill(4));
});

test.each([
  // Totals of 3 and 9 by sizes of 2 and 2; the mean is 3, the variance 3.5 and the mean square 12.5.
  [undefined, {}, 18 / 3.5],
  [undefined, { size: [1, 3] }, 18 / 12.5],
  ["mean", { size: [1, 3] }, 18 / 3.5],
  ["total", {}, 18 / 12.5],
  ["share", {}, (8 * 0.25) / 0.75],
])("by %s with %j the value is %d, in any unit", async (how, sizes, value) => {
  for (const unit of [1, 1e-6, 1e9]) {
    const options = {
      groups: 2,
      ...sizes,
      initial: [
        [1, 2],
        [3, 6],
      ],
      maxEvaluations: 1,
    };
    const result = await plan([1, 2, 3, 6], { ...options, costs: { even: balance((k) => unit * k, how) } });
    expect(result.value).toBeCloseTo(value, 9);
  }
});

test("equal amounts are even in any plan", async () => {
  const result = await plan(range(7), { groups: 3, costs: { even: balance(() => 0.1) } });
  expect(result).toMatchObject({ value: 0, stoppedBy: "optimum" });
});

test("it does not pull those who are chosen toward the average of all", async () => {
  const costs = { best: reward((k) => k / 100), even: balance(own) };
  const { groups } = await plan(range(20), { groups: 2, choose: 4, costs, ...LIMITS });
  expect(groups.map(String).sort()).toEqual(["16,19", "17,18"]);
});

test("numbers in text are refused with both cures, and each cure works", async () => {
  const split = (term, marks = ["9", "8", "2", "1"]) => plan(marks, { groups: 2, costs: { even: term }, ...LIMITS });
  await expect(split(balance(own))).rejects.toThrow(/"9".*Number\(…\).*"share"/);
  await expect(split(balance(own, "total"), ["", "8,5", "2", "1"])).rejects.toThrow(/"8,5".*Number/);
  await expect(split(balance(own, "sum"))).rejects.toThrow(/"mean", "total" or "share", not "sum"/);
  expect((await split(balance(Number))).groups.map(String).sort()).toEqual(["8,2", "9,1"]);
  expect((await split(balance(own, "share"), ["1", "1", "2", "2"])).groups.map(String)).toEqual(["1,2", "1,2"]);
});

test("a snapshot of release 0.4.0, whose balance had no scale, goes on by today's values", async () => {
  const resume = JSON.parse(readFileSync("test/fixtures/snapshot-v1-balance.json", "utf8"));
  const teams = (numbers) => model(numbers, { groups: 3, costs: { even: balance(own) } });
  // Totals of 15, 15 and 16 are the best, and the variance is 620/81.
  const { value } = await solve(teams([1, 2, 3, 4, 5, 6, 7, 8, 10]), { resume, onNotice() {} });
  expect(value).toBeCloseTo(2 / 3 / (620 / 81), 9);
  await expect(solve(teams([1, 2, 3]), { resume })).rejects.toThrow(/another problem/);
});
