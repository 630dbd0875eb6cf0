import { sweep } from "lambdaperm/experiments";
import { describe, expect, test } from "vitest";
import { evaluate, solve } from "../../src/entries/index.ts";
import {
  affinity,
  allowed,
  apart,
  balance,
  before,
  capacity,
  eachGroup,
  links,
  makespan,
  model,
  plan,
  reward,
  together,
  travel,
  weighted,
  windows,
} from "../../src/entries/plan.ts";
import { grid, range } from "../helpers/instances.ts";
import { scratchFolders } from "../helpers/processes.ts";
import { runsIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const names = ["Ann", "Bo", "Cy", "Di"];
const stops = grid(60, 2, 1);
const rounds = { groups: 3, origin: [50, 50], size: [15, 25], costs: { km: travel() } };

test.each([
  [{ rules: { pairs: together([["Ann", "Zed"]]) } }, /^the rule "pairs": "Zed" is not one of the items/],
  [{ costs: { even: balance((name) => (name === "Cy" ? NaN : 1)) } }, /^the cost "even": .*NaN for "Cy"/],
  [{ costs: { kg: capacity(() => 1, 9) } }, /capacity is a rule, and belongs under rules/],
  [{ costs: { end: makespan() } }, /"end": makespan needs the option clock/],
  [{ groups: 2, costs: { wires: links([]) } }, /"wires": links is for one group only/],
  [{ groups: 513 }, /number of groups.*512/],
  [{ group: 2 }, /group/],
  [{ groups: 3, size: 1 }, /too few places/],
  [{ groups: 2, rules: { kg: capacity(() => 3, 5) } }, /"kg" cannot hold/],
  [
    { groups: 2, rules: { a: together([["Ann", "Bo"]]), b: apart([["Bo", "Ann"]]) } },
    /cannot hold.*"(Ann|Bo)".*"(Ann|Bo)"/,
  ],
  [{ groups: 2, rules: { skill: allowed((name) => name !== "Di") } }, /"skill" cannot hold.*"Di"/],
  [
    {
      rules: {
        loop: before([
          ["Ann", "Bo"],
          ["Bo", "Ann"],
        ]),
      },
    },
    /"loop".*"Ann"/,
  ],
  [
    { clock: { start: 9 }, rules: { hours: windows((name) => (name === "Bo" ? [0, 8] : null)) } },
    /window of "Bo" closes/,
  ],
  [
    {
      groups: 2,
      initial: [
        ["Ann", "Bo"],
        ["Bo", "Di"],
      ],
    },
    /initial has "Bo" twice/,
  ],
])("%o is refused", (options, message) => expect(plan(names, options)).rejects.toThrow(message));

test("more than 4096 items are refused", () => expect(plan(range(4097))).rejects.toThrow(/at most 4096 items/));

test("a plan that cannot keep a rule names it, and its value holds no penalty", async () => {
  const notices = [];
  const result = await plan([4, 5, 6], {
    ...{ groups: 2, seed: 1, onNotice: (text) => notices.push(text) },
    costs: { worth: reward((kg) => kg) },
    rules: { kg: capacity((kg) => kg, 8) },
  });
  expect(result).toMatchObject({ feasible: false, value: -15, broken: [{ rule: "kg", by: 1, items: [4, 5] }] });
  expect(notices).toEqual([expect.stringMatching(/breaks "kg" by 1/)]);
});

test("times say when each item is reached, begun and done", async () => {
  const { groups, times, value } = await plan([30, 10], {
    origin: 0,
    clock: { travel: (a, b) => Math.abs(a - b), duration: () => 5, start: 100 },
    costs: { day: makespan() },
    rules: { hours: windows((place) => (place === 10 ? [120, 125] : null)) },
  });
  expect({ groups, value }).toEqual({ groups: [[10, 30]], value: 80 });
  expect(times).toEqual([
    [
      { arrive: 120, start: 120, finish: 125 },
      { arrive: 145, start: 145, finish: 150 },
    ],
  ]);
});

test.each([1e-9, 1, 1e9])("costs at the scale %d need no tuning", async (scale) => {
  const likes = weighted(
    scale,
    affinity((a, b) => Number(a % 6 === b % 6)),
  );
  const { value } = await plan(range(48), { groups: 6, costs: { likes }, seed: 1, maxEvaluations: 200_000 });
  expect(value / scale).toBeCloseTo(-6 * 28, 6);
});

test("a small cost still counts beside one a million times as large", async () => {
  const costs = {
    large: weighted(
      1e6,
      balance((item) => item % 2 === 0),
    ),
    small: affinity((a, b) => Number(a >> 3 === b >> 3)),
  };
  expect((await plan(range(32), { groups: 4, costs, seed: 1 })).costs).toEqual({ large: 0, small: -4 * 28 });
});

test("loads that fill every group exactly are packed, though all plans cost the same", async () => {
  const loads = grid(8, 3, 2, (x) => 10 + Math.floor(20 * x)).flatMap(([a, b, c]) => [a, b, c, 100 - a - b - c]);
  const options = { groups: 8, costs: { same: reward(() => 1) }, rules: { kg: capacity((item) => loads[item], 100) } };
  expect(await plan(range(32), { ...options, seed: 1 })).toMatchObject({ feasible: true, value: -32 });
});

test("functions get the user's own groups, and an error in one reaches the caller", async () => {
  const vans = [{ seats: 1 }, { seats: 3 }];
  const { groups } = await plan(names, {
    groups: vans,
    size: (van) => van.seats,
    rules: { own: eachGroup((members, van) => Number(van.seats === 1 && members[0] !== "Cy")) },
  });
  expect(groups).toEqual([["Cy"], ["Ann", "Bo", "Di"]]);
  await expect(plan(names, { costs: { own: eachGroup(() => JSON.parse("{")) } })).rejects.toThrow(SyntaxError);
});

describe("a run", () => {
  test("reports its groups, and stops on abort with the best so far", async () => {
    const [controller, seen] = [new AbortController(), []];
    const onProgress = (progress) => {
      seen.push(progress);
      setTimeout(() => controller.abort());
    };
    const result = await plan(stops, {
      ...rounds,
      timeLimit: 1000,
      progressInterval: 0,
      signal: controller.signal,
      onProgress,
    });
    expect(result).toMatchObject({ stoppedBy: "abort", value: seen.at(-1).value });
    expect(seen[0].groups.flat()).toHaveLength(60);
    expect(result.value).toBeLessThanOrEqual(seen[0].value);
  });

  test.each([
    [{ maxEvaluations: 777 }, { stoppedBy: "evaluations", evaluations: 777 }],
    [{ patience: 500 }, { stoppedBy: "patience" }],
    [{ target: 1500 }, { stoppedBy: "target" }],
    [{ timeLimit: 0.05 }, { stoppedBy: "time" }],
  ])("ends by %o", async (limit, expected) =>
    expect(await plan(stops, { ...rounds, ...limit, seed: 1 })).toMatchObject(expected),
  );

  test("never ends worse than its warm start", async () => {
    const good = await plan(stops, { ...rounds, seed: 1, maxEvaluations: 500_000 });
    expect((await plan(stops, { ...rounds, initial: good.groups, maxEvaluations: 2000 })).value).toBeLessThanOrEqual(
      good.value,
    );
  });
});

describe("a model", () => {
  // 1 to 9 fall into three threes of the sum 15.
  const teams = model(
    range(9).map((k) => k + 1),
    { groups: 3, costs: { even: balance((k) => k) }, rules: { pair: together([[1, 9]]) } },
  );

  test.each(["ga", "ea", "rls", "auto"])("is solved by %s", async (algorithm) => {
    const { solution, value } = await solve(teams, { algorithm, seed: 1, maxEvaluations: 30_000, target: 0 });
    expect([value, evaluate(teams, solution)]).toEqual([0, 0]);
    expect(teams.planOf(solution).groups).toContainEqual([1, 5, 9]);
  });

  test("gives a sweep the same runs on one thread and on two", async () => {
    const run = async (jobs) => {
      const options = { algorithms: ["auto", "ga"], runs: 2, seed: 1, maxEvaluations: 2000, jobs, out: newFolder() };
      await sweep({ problems: [model(stops, rounds)], ...options });
      return runsIn(options.out);
    };
    expect(await run(2)).toEqual(await run(1));
  });
});

test("a clock's speed turns the distances between coordinates into times", async () => {
  const stops = [{ x: 3, y: 4 }];
  const options = { origin: { x: 0, y: 0 }, clock: { speed: 0.5, duration: () => 2, start: 100 } };
  expect((await plan(stops, options)).times).toEqual([[{ arrive: 110, start: 110, finish: 112 }]]);
  await expect(plan(stops, { clock: { speed: 0 } })).rejects.toThrow(/above 0/);
  await expect(plan(stops, { clock: { speed: 1, travel: () => 1 } })).rejects.toThrow(/not both/);
});

test.each(["wasm", "ts"])("with an origin and no items, every round is empty, in %s", async (engine) => {
  const options = { groups: 2, origin: { x: 0, y: 0 }, clock: { speed: 1 }, costs: { km: travel() }, engine };
  expect(await plan([], options)).toMatchObject({ groups: [[], []], value: 0, feasible: true });
});
