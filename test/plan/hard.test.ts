// Plans that moves between two groups do not find.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allowed,
  apart,
  assignment,
  before,
  capacity,
  eachGroup,
  groupsUsed,
  plan,
  reward,
  travel,
  windows,
} from "../../src/entries/plan.ts";
import { grid, randomSource, range } from "../helpers/instances.ts";
import { check } from "../helpers/runs.ts";

const sum = (list, valueOf) => list.reduce((total, ...each) => total + valueOf(...each), 0);

test("a pure assignment is the least of all, and says so after one evaluation", () =>
  check(
    fc.asyncProperty(fc.nat(1e6), fc.nat(2), fc.nat(2), async (seed, least, spare) => {
      const costs = grid(6, 3, seed, (x) => Math.floor(9 * x) - 3);
      const may = (item, group) => costs[item][group] < 5;
      const valueOf = (code) => {
        const groups = range(4).map((group) => range(6).filter((item) => ((code >> (2 * item)) & 3) === group));
        const unused = groups.pop();
        const holds = groups.every(
          (members, group) =>
            members.length >= least && members.length <= 3 && members.every((item) => may(item, group)),
        );
        return holds && unused.length <= spare
          ? sum(groups, (members, group) => sum(members, (item) => costs[item][group]))
          : Infinity;
      };
      const best = Math.min(...range(4 ** 6).map(valueOf));
      fc.pre(best < Infinity);
      const terms = { costs: { own: assignment((item, group) => costs[item][group]) }, rules: { may: allowed(may) } };
      const result = await plan(range(6), { groups: 3, size: [least, 3], choose: [6 - spare, 6], ...terms });
      expect(result).toMatchObject({ value: best, feasible: true, stoppedBy: "optimum", evaluations: 1 });
    }),
    200,
  ));

test("a chain of ten moves is found where a rule hides the flow", async () => {
  const regret = (student, project) => (project === (student + 1) % 10 ? 0 : 1 + 50 * Number(project !== student));
  const options = { groups: 10, size: 1, costs: { regret: assignment(regret) }, rules: { any: eachGroup(() => 0) } };
  expect((await plan(range(10), { ...options, initial: range(10).map((student) => [student]), seed: 1 })).value).toBe(
    0,
  );
});

test("triples that fill their bins exactly are found", async () => {
  const random = randomSource(1);
  const kilos = range(8).flatMap(() => {
    const [a, b] = [26, 26].map((least) => least + Math.floor(12 * random()));
    return [a, b, 100 - a - b];
  });
  const terms = { costs: { bins: groupsUsed() }, rules: { kg: capacity((kg) => kg, 100) } };
  expect(await plan(kilos, { groups: 20, ...terms, seed: 1 })).toMatchObject({ value: 8, stoppedBy: "optimum" });
});

test("exams with a planted timetable of four slots need no more", async () => {
  const random = randomSource(2);
  const clashes = range(60).flatMap((a) =>
    range(a).flatMap((b) => ((a - b) % 4 !== 0 && random() < 0.3 ? [[a, b]] : [])),
  );
  const terms = { costs: { slots: groupsUsed() }, rules: { clashes: apart(clashes) } };
  expect(await plan(range(60), { groups: 15, ...terms, seed: 1, target: 4 })).toMatchObject({
    value: 4,
    feasible: true,
  });
});

test("a far town that pays only as a whole is served, and one that does not is left", async () => {
  const town = (x, fee) => range(10).map((k) => ({ x, y: k, fee }));
  const costs = { km: travel(), fees: reward(({ fee }) => fee) };
  const options = {
    origin: { x: 0, y: 0 },
    metric: "euclidean",
    choose: [0, 20],
    costs,
    seed: 1,
    maxEvaluations: 50_000,
  };
  const { groups } = await plan([...town(100, 25), ...town(-100, 15)], options);
  expect(groups[0].map(({ x }) => x)).toEqual(Array(10).fill(100));
});

test("pairs within tight windows around a planted plan are all served", async () => {
  const random = randomSource(3);
  const origin = { x: 500, y: 500 };
  const rounds = range(4).map(() => range(8).map(() => ({ x: 1000 * random(), y: 1000 * random() })));
  for (const round of rounds) {
    let time = 0;
    for (const [k, stop] of round.entries()) {
      const from = round[k - 1] ?? origin;
      time += Math.hypot(stop.x - from.x, stop.y - from.y);
      stop.hours = [time - 50, time + 50];
    }
  }
  const rules = {
    hours: windows(({ hours }) => hours),
    order: before(rounds.flatMap((round) => range(4).map((k) => [round[k], round[k + 4]]))),
  };
  const stops = rounds.flat().sort((a, b) => a.x - b.x);
  const options = {
    groups: 4,
    origin,
    clock: { speed: 1 },
    costs: { km: travel() },
    rules,
    seed: 1,
    maxEvaluations: 300_000,
  };
  expect((await plan(stops, options)).feasible).toBe(true);
});
