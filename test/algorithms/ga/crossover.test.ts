import fc from "fast-check";
import { expect, test } from "vitest";
import lazy from "../../../examples/lazy-ga.mjs";
import { Cycles } from "../../../src/algorithms/ga/cycles.portable.ts";
import { freshStream, Stream } from "../../../src/core/random/generator.ts";
import { Words } from "../../../src/core/random/words.ts";
import { workspaceOn } from "../../../src/engines/ts/workspace.ts";
import { createRun, custom, evaluate, ham, oneMax, solve } from "../../../src/entries/index.ts";
import { exchange, MOVES } from "../../../src/spaces/moves.ts";
import { range } from "../../helpers/instances.ts";
import { anyRun, check, essence, meanRuntime } from "../../helpers/runs.ts";
import { hamOnEach, ON_EACH_SPACE } from "../../helpers/spaces.ts";

const anyMoves = fc.array(fc.uniqueArray(fc.nat(11), { minLength: 2, maxLength: 2 }), { maxLength: 6 });

test("all cycles make the mutant, and some leave at each position what the parent or the mutant has", () =>
  check(
    fc.property(fc.constantFrom("exchange", "jump", "reverse"), anyMoves, fc.nat(), (move, moves, seed) => {
      const cycles = new Cycles(12, MOVES[move].code, workspaceOn(new Words(freshStream(seed, Stream.Choices))));
      const mutant = range(12);
      for (const ends of moves) MOVES[move].apply(mutant, ...ends);
      for (const step of ["apply", "collect"]) for (const ends of moves) cycles[step](...ends);
      const after = (length) => {
        const order = range(12);
        for (const k of range(length)) exchange(order, cycles.firsts[k], cycles.seconds[k]);
        return order;
      };
      expect(after(cycles.takeAll())).toEqual(mutant);
      const child = after(cycles.takeSome(cycles.count >> 1));
      expect(child.filter((item, k) => item !== k && item !== mutant[k])).toEqual([]);
    }),
    1000,
  ));

test("under cycle the engines agree on any problem, and a snapshot changes nothing", () =>
  check(
    fc.asyncProperty(anyRun, async ({ problem, options: given }) => {
      fc.pre(problem.type !== "onemax");
      const options = { ...given, algorithm: "ga", crossover: "cycle" };
      const whole = await solve(problem, { ...options, engine: "ts" });
      const run = await createRun(problem, { ...options, engine: "wasm" });
      run.step(3);
      const resume = run.snapshot();
      expect(essence(await run.finish())).toEqual(essence(whole));
      expect(essence(await solve(problem, { resume, onNotice() {} }))).toEqual(essence(whole));
      run.dispose();
    }),
    1500,
  ));

test("where no two exchanges overlap, cycle is the paper's crossover", async () => {
  const problem = custom({ n: 4000, maximize: (order) => order.reduce((sum, item, k) => sum + item * k, 0) });
  const valuesBy = (crossover) =>
    Promise.all(
      range(20).map(
        async (seed) =>
          (await solve(problem, { crossover, seed, lambda: 3, move: "exchange", maxEvaluations: 150 })).value,
      ),
    );
  const [paper, cycle] = [await valuesBy("subsample"), await valuesBy("cycle")];
  // About one run in ten meets an overlap.
  expect(cycle.filter((value, seed) => value === paper[seed]).length).toBeGreaterThanOrEqual(15);
});

test("cycle keeps several orders apart", async () =>
  expect((await solve(hamOnEach([5, 7]), { crossover: "cycle", seed: 1 })).solution).toEqual([range(5), range(7)]));

const pickOne = (parent, mutant, bias, random) => (random() < bias ? mutant : parent);

test.each([
  ["one order", ham(9), "jump"],
  ...Object.entries(ON_EACH_SPACE).map(([name, [input, delta]]) => [name, custom({ ...input, delta }), undefined]),
])("a crossover of one's own gets solutions of %s, and plain counts each result", async (_, problem, move) => {
  let calls = 0;
  function crossover(parent, mutant, bias, random, params) {
    calls++;
    expect([bias, params]).toEqual([0.25, { depth: 2 }]);
    expect(evaluate(problem, mutant)).toBeLessThan(Infinity);
    return pickOne(parent, mutant, bias, random);
  }
  const method = { crossover, move, lambda: 4, variant: "plain", params: { depth: 2 } };
  const options = { ...method, restarts: false, seed: 1, maxEvaluations: 400 };
  const whole = await solve(problem, options);
  expect(whole).toMatchObject({ crossover: "custom", engine: "ts", evaluations: 1 + 2 * calls });
  const run = await createRun(problem, options);
  run.step(2);
  await expect(solve(problem, { resume: run.snapshot() })).rejects.toThrow(/a crossover of your own: pass it again/);
  expect(essence(await solve(problem, { resume: run.snapshot(), crossover }))).toEqual(essence(whole));
});

test.each(["wasm", "ts"])("a policy that returns the paper's p and c gives the paper's run (%s)", async (engine) => {
  const options = { engine, seed: 3, maxEvaluations: 5000 };
  const lambda = ({ moveCount }) => ({ lambda: 8, mutationRate: 8 / moveCount, crossoverBias: 1 / 8 });
  const [own, fixed] = [await solve(ham(40), { ...options, lambda }), await solve(ham(40), { ...options, lambda: 8 })];
  expect(essence({ ...own, lambda: 8 })).toEqual(essence(fixed));
});

test("p and c take effect: with all bits flipped and taken, the complement is the only offspring", async () => {
  const lambda = () => ({ lambda: 2, mutationRate: 1, crossoverBias: 1 });
  const result = await solve(oneMax(30), { lambda, initial: Array(30).fill(0) });
  expect(result).toMatchObject({ value: 30, iterations: 1, evaluations: 3 });
});

test("the lazy GA reaches the optimum, alike on both engines", async () => {
  for (const problem of [oneMax(100), ham(12)]) {
    const [wasm, ts] = await Promise.all(
      ["wasm", "ts"].map((engine) => solve(problem, { lambda: lazy, seed: 1, engine })),
    );
    expect(wasm.stoppedBy).toBe("optimum");
    expect(essence(wasm)).toEqual(essence(ts));
  }
});

test.each([
  [oneMax(9), { crossover: "cycle" }, /needs orders/],
  [ham(5000), { crossover: "cycle", move: "jump" }, /at most 4096 items/],
  [ham(2000), { crossover: "cycle", fastForward: true }, /no other crossover/],
  [ham(9), { crossover: "cycle", algorithm: "rls" }, /crossover applies to ga only/],
  [ham(9), { crossover: (parent) => parent.fill(0) }, /the crossover's result is not a permutation/],
  [ham(200), { lambda: () => ({ lambda: 2, mutationRate: 0.5 }) }, /at most 4096 moves on average/],
  [ham(9), { lambda: () => ({ lambda: 2, crossoverBias: 0 }) }, /crossoverBias .* above 0/],
  [ham(9), { lambda: () => ({ lambda: 2, rate: 0.1 }) }, /unknown policy answer "rate"/],
  [ham(9), { lambda: () => ({ lambda: 2, mutationRate: 0.1 }), mutationFactor: 2 }, /do not apply/],
])("what makes no sense is refused: %#", (problem, options, cause) =>
  expect(solve(problem, options)).rejects.toThrow(cause),
);

test("the practical variant charges a crossover of one's own as it does cycle", async () => {
  function byCycles(parent, mutant, bias, random) {
    const cycles = [];
    for (let first = 0; first < parent.length; first++) {
      if (parent[first] === mutant[first] || cycles.flat().includes(first)) continue;
      const cycle = [first];
      for (let at = parent.indexOf(mutant[first]); at !== first; at = parent.indexOf(mutant[at])) cycle.push(at);
      cycles.push(cycle);
    }
    let taken = [];
    while (taken.length === 0 && cycles.length > 0) taken = cycles.filter(() => random() < bias).flat();
    return parent.map((item, at) => (taken.includes(at) ? mutant[at] : item));
  }
  const { mean, error } = await meanRuntime(ham(24), { lambda: 2, crossover: byCycles }, 150);
  expect(Math.abs(mean - 1452) / error).toBeLessThan(4);
});
