import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAlgorithm } from "../../../src/algorithms/algorithm-text.ts";
import { createRun, custom, evaluate, ham, oneMax, solve, tsp } from "../../../src/entries/index.ts";
import { withVariations } from "../../../src/node/experiments/sweep/vary.ts";
import { grid } from "../../helpers/instances.ts";
import { anyRun, check, essence, meanRuntime } from "../../helpers/runs.ts";
import { leadingOnes } from "../../helpers/spaces.ts";

const NAMES = ["poisson", "poisson-plus-one", "power-law", "scramble", "power-law-scramble"];

function pJump(order) {
  let placed = 0;
  for (let position = 0; position < 8; position++) placed += order[position] === position ? 1 : 0;
  return placed <= 5 || placed === 8 ? 3 + placed : 8 - placed;
}

// From the Markov chain on cycle types.
test.each([
  ["poisson", 133.4, 1431.03],
  ["poisson-plus-one", 116.15, 709.52],
  ["scramble", 418.85, 4459.88],
  ["power-law-scramble", 285.84, 1807.06],
])("at n = 8, %s takes the exact %d evaluations on Ham and %d on PJump", async (mutation, onHam, onJump) => {
  const options = { algorithm: "ea", mutation, variant: "plain", move: "exchange" };
  const plain = await meanRuntime(ham(8), options, 3000);
  expect(Math.abs(plain.mean - onHam) / plain.error).toBeLessThan(4);
  const jump = await meanRuntime(custom({ n: 8, maximize: pJump, optimum: 11 }), options, 600);
  expect(Math.abs(jump.mean - onJump) / jump.error).toBeLessThan(4);
});

test("practical draws a void mutation again, and the power law has its mean", async () => {
  const lengths = async (mutation, more) => {
    const run = await createRun(custom({ n: 9, minimize: () => 0 }), {
      algorithm: "ea",
      mutation,
      ...more,
      restarts: false,
      seed: 1,
    });
    run.step(40_000);
    return run.search.tally.moves / 40_000;
  };
  expect(await lengths("poisson")).toBeCloseTo(1 / (1 - Math.exp(-1)), 1.5);
  const sum = (power) => [1, 2, 3, 4, 5, 6, 7, 8, 9].reduce((total, k) => total + k ** power, 0);
  expect(await lengths("power-law")).toBeCloseTo(sum(-0.5) / sum(-1.5), 1.2);
  expect(await lengths("power-law", { beta: 3 })).toBeCloseTo(sum(-2) / sum(-3), 1.5);
  expect(await lengths("poisson", { mutationFactor: 100 })).toBeCloseTo(100, 0.5);
  let last;
  const minimize = (order) => (expect(order.join()).not.toBe(last), (last = order.join()), 0);
  const run = await createRun(custom({ n: 3, minimize }), {
    algorithm: "ea",
    mutation: "scramble",
    restarts: false,
    seed: 1,
  });
  run.step(300);
});

test("the engines agree under every mutation, and a snapshot changes nothing", () =>
  check(
    fc.asyncProperty(anyRun, fc.constantFrom(...NAMES), async ({ problem, options }, mutation) => {
      fc.pre(!(mutation.endsWith("scramble") && problem.type === "onemax"));
      const move = mutation.endsWith("scramble") ? undefined : options.move;
      const all = { ...options, algorithm: "ea", lambda: undefined, mutation, move };
      const whole = await solve(problem, all);
      const run = await createRun(problem, { ...all, engine: "ts" });
      run.step(300);
      const resume = run.snapshot();
      expect(essence(await solve(problem, { resume, onNotice: () => {} }))).toEqual(essence(whole));
      expect(whole.value).toBe(evaluate(problem, whole.solution));
    }),
    200,
  ));

test.each([0.5, 3])("the plain EA with mutationFactor %d has its exact mean on LeadingOnes", async (mutationFactor) => {
  const [n, p] = [16, mutationFactor / 16];
  const options = { algorithm: "ea", variant: "plain", mutationFactor };
  const { mean, error } = await meanRuntime(leadingOnes(n), options, 500);
  expect(Math.abs(mean - 1 - ((1 - p) ** (1 - n) - (1 - p)) / (2 * p * p)) / error).toBeLessThan(4);
});

test.each(
  [0.01, 2, 5, 30, 100].flatMap((factor) => [
    { mutationFactor: factor },
    { mutation: "poisson", mutationFactor: factor },
  ]),
)("the engines agree on Ham under %o", async (method) => {
  for (const variant of ["plain", "practical"]) {
    const options = { algorithm: "ea", ...method, variant, seed: 1, maxEvaluations: 5000 };
    expect(essence(await solve(ham(700), options))).toEqual(
      essence(await solve(ham(700), { ...options, engine: "ts" })),
    );
  }
});

test("beta goes to whichever part has one", () => {
  const texts = ["ea", "ea:mutation=power-law", "ga:power-law"];
  expect(withVariations(texts, { beta: [2] }).map(parseAlgorithm)).toEqual([
    { algorithm: "ea" },
    { algorithm: "ea", mutation: "power-law", beta: 2 },
    { algorithm: "ga", lambda: "power-law:beta=2" },
  ]);
});

test("past 4096 items the power law says where it ends, and the engines agree", async () => {
  const notices = [];
  const options = {
    algorithm: "ea",
    mutation: "power-law-scramble",
    seed: 1,
    maxEvaluations: 3000,
    onNotice: (text) => notices.push(text),
  };
  expect(essence(await solve(ham(5000), options))).toEqual(
    essence(await solve(ham(5000), { ...options, engine: "ts" })),
  );
  expect(notices[0]).toMatch(/from 1 to 4096/);
});

function swap(order, random) {
  const i = Math.floor(random() * order.length);
  const j = (i + 1 + Math.floor(random() * (order.length - 1))) % order.length;
  [order[i], order[j]] = [order[j], order[i]];
}

test("one exchange, as a mutation of one's own, takes the exact mean of RLS", async () => {
  const { mean, error } = await meanRuntime(ham(8), { algorithm: "ea", mutation: swap }, 2000);
  expect(Math.abs(mean - 58.538796) / error).toBeLessThan(4);
});

test("it gives one run on either engine, across a snapshot and with an asynchronous function", async () => {
  const minimize = (order) => order.reduce((sum, item, at) => sum + ((item * 7 + at * at) % 11), 0);
  const options = { algorithm: "ea", mutation: swap, seed: 3, maxEvaluations: 900 };
  const whole = essence(await solve(custom({ n: 8, minimize }), options));
  expect(whole).toMatchObject({ mutation: "custom", evaluations: 900 });
  expect(whole.restarts).toBeGreaterThan(0);
  const run = await createRun(custom({ n: 8, minimize }), { ...options, engine: "ts" });
  run.step(250);
  const resume = run.snapshot();
  expect(essence(await solve(custom({ n: 8, minimize }), { resume, mutation: swap }))).toEqual(whole);
  await expect(solve(custom({ n: 8, minimize }), { resume })).rejects.toThrow(/pass it again as mutation/);
  expect(essence(await solve(custom({ n: 8, minimize: async (order) => minimize(order) }), options))).toEqual(whole);
});

test.each([
  [ham(9), { mutation: (order) => void order.fill(0) }, /mutation's result is not a permutation/],
  [tsp({ points: grid(9, 2, 1), first: 4 }), { mutation: (order) => order.reverse() }, /fixed first stop/],
  [ham(9), { mutation: "scramble", move: "jump" }, /made of exchanges/],
  [oneMax(9), { mutation: "scramble" }, /has bits/],
  [ham(9), { mutation: "scrambel" }, /did you mean "scramble"/],
  [ham(9), { mutation: "poisson", algorithm: "rls" }, /applies to ea only/],
  [ham(9), { mutationFactor: 2, fastForward: true }, /paper's mutation only/],
  [ham(9), { beta: 2 }, /beta does not apply to the mutation binomial/],
  [ham(9), { mutation: "power-law", mutationFactor: 2 }, /mutationFactor does not apply to the mutation power-law/],
  [ham(9), { mutation: swap, mutationFactor: 2 }, /does not apply to the mutation custom/],
  [ham(9), { mutation: "scramble", mutationFactor: 50 }, /of a scramble must be a number from 0 to 9/],
  [ham(9), { mutation: "poisson", fastForward: true }, /paper's mutation only/],
])("a bad mutation is refused: %#", (problem, options, message) =>
  expect(solve(problem, { algorithm: "ea", ...options })).rejects.toThrow(message),
);
