// What terms and options mean, on cases that are small enough to work out by hand.
import { expect, test } from "vitest";
import * as terms from "../../src/entries/plan.ts";
import { permutations, range } from "../helpers/instances.ts";

const {
  affinity,
  apart,
  before,
  capacity,
  links,
  makespan,
  pinned,
  plan,
  reward,
  tardiness,
  together,
  travel,
  windows,
} = terms;
const own = (item) => item;
const gap = (a, b) => Math.abs(a - b);
const quiet = { seed: 1, onNotice() {} };

test("one-way wishes count in any order of the items", async () => {
  const wishes = { Ann: "Di", Cy: "Bo" };
  for (const names of permutations(["Ann", "Bo", "Cy", "Di"])) {
    const costs = { wishes: affinity((a, b) => Number(wishes[a] === b)) };
    const { groups, value } = await plan(names, { groups: 2, costs, seed: 1, maxEvaluations: 500 });
    expect([groups.map((pair) => pair.sort().join()).sort(), value]).toEqual([["Ann,Di", "Bo,Cy"], -1]);
  }
});

test.each([
  [[1e13, 1], 1e13, false],
  [[1e13, 0.01], 1e13, false],
  [[1e13 - 1, 1], 1e13, true],
  [[0.1, 0.2], 0.3, true],
])("%j within %d is %s, as loads and as times", async (amounts, limit, feasible) => {
  const loads = { groups: 2, size: (group) => 2 - 2 * group, rules: { kg: capacity(own, limit) } };
  const times = { clock: { duration: own, end: limit } };
  for (const options of [loads, times])
    expect(await plan(amounts, { ...options, ...quiet })).toMatchObject({ feasible });
});

test("one unit in 1e13 decides between two plans", async () => {
  const options = { choose: [1, 2], costs: { worth: reward(own) }, rules: { kg: capacity(own, 1e13) } };
  expect((await plan([1e13 - 2, 2, 3], { ...options, ...quiet })).value).toBe(-1e13);
});

test("a van never has more aboard than it takes, nor sets down what it has not", async () => {
  const stops = [600, 600, -600, -600].map((kg, k) => ({ kg, x: 1 + k, y: 0 }));
  const trip = { origin: { x: 0, y: 0 }, open: true, costs: { km: travel() }, ...quiet };
  const load = capacity((stop) => stop.kg, 800);
  const order = before([
    [stops[0], stops[2]],
    [stops[1], stops[3]],
  ]);
  const best = await plan(stops, { ...trip, rules: { load, order } });
  expect(best).toMatchObject({ feasible: true, value: 6, groups: [[{ x: 1 }, { x: 3 }, { x: 2 }, { x: 4 }]] });
  const breachOf = async (...indices) =>
    (await plan(stops, { ...trip, rules: { load }, initial: [indices.map((k) => stops[k])], maxEvaluations: 1 }))
      .broken[0].by;
  expect([await breachOf(0, 1, 2, 3), await breachOf(2, 0, 1, 3)]).toEqual([400, 600]);
  await expect(plan(stops.slice(1), { ...trip, rules: { load } })).rejects.toThrow(/set down 1,?200 but take on 600/);
  // Without an order there is only the total.
  expect((await plan(stops, { rules: { load } })).feasible).toBe(true);
});

test.each([
  ["the wait at its first stop", { 10: [175, 400] }, {}, [175, 175, 190, 190, 205, 205]],
  ["a later wait", { 30: [300, 400] }, {}, [270, 270, 285, 285, 300, 300]],
  ["no more than a window allows", { 20: [0, 100], 30: [300, 400] }, {}, [85, 85, 100, 100, 115, 300]],
  ["no more than a due time allows", { 30: [300, 400] }, { 10: 50 }, [45, 45, 60, 60, 75, 300]],
  ["nothing that makes a late stop later", { 30: [300, 400] }, { 10: 5 }, [10, 10, 25, 25, 40, 300]],
  ["nothing where it does not wait", { 10: [0, 400] }, {}, [10, 10, 25, 25, 40, 40]],
])("a van sets out later by %s", async (_, hours, dues, arrivalsAndStarts) => {
  const { times } = await plan([10, 20, 30], {
    ...{ origin: 0, clock: { travel: gap, duration: () => 5 }, initial: [[10, 20, 30]], maxEvaluations: 1 },
    costs: { late: tardiness((place) => dues[place] ?? null) },
    rules: { hours: windows((place) => hours[place] ?? null) },
  });
  expect(times[0].flatMap(({ arrive, start }) => [arrive, start])).toEqual(arrivalsAndStarts);
});

test("a job takes the time of its machine", async () => {
  const clock = { duration: (job, machine) => job / machine.speed };
  const options = { groups: [{ speed: 1 }, { speed: 4 }], clock, costs: { end: makespan() }, ...quiet };
  const { groups, times, value } = await plan([4, 6, 10], options);
  expect([groups[0], times.map((queue) => queue.at(-1).finish), value]).toEqual([[4], [4, 4], 4]);
});

test.each([
  ["rules", together, [0, 2], 2],
  ["rules", apart, [0, 1], 2],
  ["rules", before, [1, 0], 2],
  ["rules", pinned, [0, 3], 1],
  ["costs", affinity, [0, 1, 5], 2],
  ["costs", links, [0, 3, 5], 1],
])("one of the %s from an iterator is whole when it is used again: %o", async (role, make, entry, groups) => {
  const initial =
    groups === 1
      ? [range(4)]
      : [
          [0, 1],
          [2, 3],
        ];
  const use = async (term) => {
    const { value, broken } = await plan(range(4), { groups, [role]: { term }, initial, maxEvaluations: 1, ...quiet });
    return Math.abs(value) + broken.length;
  };
  const [term, due] = [make([entry].values()), await use(make([entry]))];
  expect(due).toBeGreaterThan(0);
  expect([await use(term), await use(term)]).toEqual([due, due]);
});

test("undefined is no window and no due time", async () => {
  const jobs = [{ hours: [5, undefined] }, { due: 1 }];
  const { groups, times, value } = await plan(jobs, {
    ...{ clock: { duration: () => 1 }, rules: { hours: windows((job) => job.hours) }, ...quiet },
    costs: { late: tardiness((job) => job.due) },
  });
  expect([groups, times[0].map(({ start }) => start), value]).toEqual([[[jobs[1], jobs[0]]], [0, 5], 0]);
});

const noon = new Date("2026-05-20T12:00:00Z");
test.each([
  { clock: { start: noon } },
  { clock: { end: noon } },
  { clock: {}, costs: { late: tardiness(() => noon) } },
  { clock: {}, rules: { hours: windows(() => [0, noon]) } },
  { clock: {}, rules: { hours: windows(() => noon) } },
])("a Date is refused with the cure: %#", (options) =>
  expect(plan([1], options)).rejects.toThrow(/a Date.*unit of the durations.*\/ 60000/),
);

test.each([
  { costs: { km: travel((a, b, van) => (van === 0 ? 1 : 2)) } },
  { clock: { travel: (a, b, van) => (van === 0 ? 1 : 2) } },
  { rules: { kg: capacity((item, van) => (van === 0 ? 1 : 2), 9) } },
  { costs: { fee: reward((item, van) => (van === 0 ? 1 : 2)) } },
])("a function that waits for a group in vain is refused: %#", (options) =>
  expect(plan([1, 2], { groups: 2, ...options })).rejects.toThrow(/parameters, and gets only \((item|from, to)\)/),
);

test("the items of a cycle stay out where they may, and are refused where they may not", async () => {
  const rules = {
    one: before([
      [7, 8],
      [8, 9],
      [1, 2],
    ]),
    other: before([
      [9, 7],
      [6, 9],
    ]),
  };
  const options = { rules, costs: { worth: reward((item) => 1 + item) }, ...quiet };
  const { unused, feasible } = await plan(range(30), { ...options, choose: [26, 30] });
  expect([unused, feasible]).toEqual([[6, 7, 8, 9], true]);
  for (const more of [{ choose: [27, 30] }, {}, { choose: [1, 30], rules: { ...rules, first: pinned([[0, 6]]) } }])
    await expect(plan(range(30), { ...options, ...more })).rejects.toThrow(/contradict each other: .* before /);
});

const startOf = (items, options) => plan(items, { ...options, maxEvaluations: 1, ...quiet });

test("items that initial lacks go where they cost least and keep the rules", async () => {
  const trips = { groups: 2, origin: 0, open: true, costs: { km: travel(gap) }, initial: [[10, 30], [-10]] };
  expect((await startOf([10, 20, 30, -10, -20], trips)).groups).toEqual([
    [10, 20, 30],
    [-10, -20],
  ]);
  const rules = { feud: apart([[20, 30]]) };
  expect((await startOf([10, 20, 30, -10], { ...trips, rules })).groups).toEqual([
    [10, 30],
    [-10, 20],
  ]);
  expect(await startOf([10, 20, 30, -10], { ...trips, choose: [3, 4] })).toMatchObject({ unused: [20] });
});

test("they fill each group to its least size, though it costs more there", async () => {
  const options = { groups: 2, size: [2, 4], costs: { far: terms.assignment((_, group) => group) } };
  expect(await startOf(range(5), { ...options, initial: [[0, 1], []] })).toMatchObject({ feasible: true, value: 2 });
  await expect(startOf(range(5), { ...options, initial: [range(4), []] })).rejects.toThrow(/takes 6 items.*at most 5/);
  await expect(startOf(range(5), { ...options, initial: [range(5), []] })).rejects.toThrow(/5 items in group 0/);
});

test("initial may hold equal items", async () => {
  expect((await startOf([5, 5, 3], { groups: 2, initial: [[5], [5, 3]] })).groups).toEqual([[5], [5, 3]]);
  await expect(startOf([5, 5, 3], { groups: 2, initial: [[5], [5, 5]] })).rejects.toThrow(/more often than the items/);
});
