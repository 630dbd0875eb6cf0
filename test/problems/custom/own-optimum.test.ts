import { expect, test } from "vitest";
import { custom, solve } from "../../../src/entries/index.ts";

const placed = (order) => order.filter((item, position) => item === position).length;

test.each(["rls", "ea", "ga"])(
  "%s ends by a stated optimum, with the run that it has to that target",
  async (algorithm) => {
    const options = { algorithm, move: "exchange", seed: 3 };
    const { evaluations } = await solve(custom({ n: 40, maximize: placed }), {
      ...options,
      target: 40,
      restarts: false,
    });
    expect(await solve(custom({ n: 40, maximize: placed, optimum: 40 }), options)).toMatchObject({
      stoppedBy: "optimum",
      value: 40,
      evaluations,
    });
  },
);

test("auto anneals as it would without, and restarts may be asked for", async () => {
  const problem = custom({ n: 12, minimize: (order) => 0.1 * (12 - placed(order)) + 0.2, optimum: 0.2 });
  const ended = { stoppedBy: "optimum", value: 0.2 };
  expect(await solve(problem, { algorithm: "auto", seed: 1 })).toMatchObject({ ...ended, algorithm: "anneal" });
  expect(await solve(problem, { restarts: true, seed: 1 })).toMatchObject(ended);
});

test("an optimum that is beaten is an error, as is one that is no number", async () => {
  const options = { move: "exchange", maxEvaluations: 5000, seed: 1 };
  await expect(solve(custom({ n: 9, maximize: placed, optimum: 4.5 }), options)).rejects.toThrow(
    /9 beats the stated optimum 4.5/,
  );
  expect(() => custom({ n: 9, maximize: placed, optimum: NaN })).toThrow(/optimum/);
});

test("a trace stays short where values start far from the optimum", async () => {
  const minimize = (order) => order.reduce((sum, item, position) => sum + 1e3 * Math.abs(item - position), 0);
  const { trace, stoppedBy } = await solve(custom({ n: 150, minimize, optimum: 0 }), {
    algorithm: "rls",
    move: "exchange",
    seed: 1,
    trace: true,
  });
  expect(stoppedBy).toEqual("optimum");
  expect(trace.length).toBeLessThan(40);
});
