import { sweep } from "lambdaperm/experiments";
import { expect, test } from "vitest";
import { createRun, custom, evaluate, ham, oneMax, solve, sorting, tsp } from "../../src/entries/index.ts";
import { MAKERS } from "../helpers/instances.ts";
import { cli, scratchFolders } from "../helpers/processes.ts";
import { essence } from "../helpers/runs.ts";
import { recordsIn } from "../helpers/sweeps.ts";

const AUTO = { algorithm: "auto", seed: 1 };
const newFolder = scratchFolders();

test.each([
  ["ga", () => ham(5), {}],
  ["ga", () => oneMax(50), {}],
  ["exact", () => MAKERS["asymmetric tour"](16, 1), {}],
  ["exact", () => MAKERS["linear ordering"](16, 1), {}],
  ["exact", () => MAKERS.custom(8), {}],
  ["ils", () => MAKERS["real tour"](16, 1), { maxEvaluations: 1e4 }],
  ["ils", () => MAKERS["real tour"](17, 1), {}],
  ["ils", () => MAKERS["flow shop"](9, 1), {}],
  ["ils", () => MAKERS["real qap"](9, 1), {}],
  ["anneal", () => MAKERS["real qap"](200, 1), { maxEvaluations: 1e4 }],
  ["anneal", () => MAKERS["real tour"](30, 1), { move: "jump", maxEvaluations: 1e4 }],
  ["anneal", () => MAKERS.custom(9), { maxEvaluations: 1e4 }],
])("it picks %s in case %#, repeats from its seed, and resumes", async (algorithm, make, options) => {
  const result = await solve(make(), { ...AUTO, ...options });
  const proven = algorithm === "ga" || algorithm === "exact";
  expect(result).toMatchObject({ algorithm, requested: "auto", stoppedBy: proven ? "optimum" : "evaluations" });
  const run = await createRun(make(), { ...AUTO, ...options });
  run.step(3);
  for (const again of [{}, AUTO])
    expect(essence(await solve(make(), { ...again, resume: run.snapshot() }))).toEqual(essence(result));
});

test("two stops take no time", async () => {
  const result = await solve(
    tsp({
      points: [
        [0, 0],
        [3, 4],
      ],
    }),
    AUTO,
  );
  expect(result.value).toEqual(10);
  expect(result.stoppedBy).toEqual("optimum");
  expect(result.evaluations).toBeLessThan(10);
});

test("a time limit changes only where it stops, and its annealing is good at any point", async () => {
  const tour = MAKERS["rounded tour"](30, 1);
  const problem = custom({ n: 30, minimize: (order) => evaluate(tour, order) });
  const after = async (options) => {
    const run = await createRun(problem, { seed: 1, ...options });
    run.step(20_000);
    return run.result().value;
  };
  expect(await after({ ...AUTO, timeLimit: 1e4 })).toBe(await after({ ...AUTO, timeLimit: 1e6 }));
  const { value: best } = await solve(tour, AUTO);
  expect(await after({ ...AUTO, maxEvaluations: 1e9 })).toBeLessThan(1.15 * best);
  expect(await after({ algorithm: "anneal", maxEvaluations: 1e9 })).toBeGreaterThan(1.15 * best);
});

test("in a sweep its runs are a cell of their own, and resume", async () => {
  const options = {
    problems: [MAKERS["real tour"](30, 1)],
    algorithms: ["auto", "ils"],
    runs: 2,
    seed: 1,
    out: newFolder(),
  };
  await sweep(options);
  const { summary } = await sweep({ ...options, runs: 3 });
  expect(summary.map(({ algorithm, runs }) => `${algorithm} ${runs}`)).toEqual(["ils 3", "auto 3"]);
  expect(recordsIn(options.out).map(({ algorithm }) => algorithm)).toEqual(Array(6).fill("ils"));
});

test.each([
  ["ils", {}],
  ["ils", { fastForward: false, reevaluate: false }],
  ["ils", { algorithm: "auto", variant: "plain", restarts: false }],
  ["ga", { lambda: 4 }],
  ["ga", { algorithm: "auto", lambda: 4 }],
  ["ga", { algorithm: "auto", crossover: "cycle" }],
  ["ga", { mutationFactor: 1 }],
  ["ga", { variant: "practical" }],
  ["ga", { restarts: false }],
])("a tour gets %s with %j", async (algorithm, options) => {
  expect(await solve(MAKERS["real tour"](30, 1), { ...options, maxEvaluations: 999 })).toMatchObject({ algorithm });
});

test("it is the command's default too, and needs no advice", async () => {
  const calls = ["examples/capitals.csv", "examples/capitals.csv --lambda 4", "ham:9", "onemax:9"];
  const ended = await Promise.all(calls.map((args) => cli(`solve ${args} --max-evaluations 999 --json`)));
  expect(ended.map(({ stdout, stderr }) => JSON.parse(stdout).algorithm + stderr)).toEqual(["ils", "ga", "ga", "ga"]);
});

test("a run by default is the GA's on Ham, and resumes under that name", async () => {
  const run = await createRun(ham(40), { seed: 1 });
  run.step(3);
  const { evaluations } = await solve(ham(40), { algorithm: "ga", seed: 1 });
  expect(await solve(ham(40), { algorithm: "ga", resume: run.snapshot() })).toMatchObject({ evaluations });
});

test.each([
  ["inv", {}, "rls"],
  ["las", {}, "rls"],
  ["prefix", { move: "exchange" }, "rls"],
  ["exc", {}, "rls"],
  ["exc", { move: "exchange" }, "ga"],
  ["inv", { lambda: 4 }, "ga"],
])("on %s with %j it picks %s", async (measure, options, algorithm) => {
  expect(await solve(sorting(16, measure), { algorithm: "auto", seed: 1, ...options })).toMatchObject({
    algorithm,
    stoppedBy: "optimum",
  });
});
