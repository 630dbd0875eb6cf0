import { describe, expect, test } from "vitest";
import { createRun, solve } from "../../src/entries/index.ts";
import * as terms from "../../src/entries/plan.ts";
import { range } from "../helpers/instances.ts";

const { affinity, apart, model, plan, reward, together } = terms;
const quiet = { seed: 1, onNotice() {} };
const costs = { same: reward(() => 1) };
const allPairs = (items) => items.flatMap((a) => range(a).map((b) => [a, b]));

describe("with no limit", () => {
  test("costly moves get fewer evaluations, and the same on both engines", async () => {
    const costs = { likes: affinity((a, b) => (a * b) % 7) };
    const rules = { families: together(range(4).map((k) => range(12).map((member) => 12 * k + member))) };
    const options = { groups: 4, size: 15, costs, ...quiet };
    const [free, wasm, ts] = await Promise.all(
      [{}, { rules }, { rules, engine: "ts" }].map((more) => plan(range(60), { ...options, ...more })),
    );
    expect(wasm.evaluations).toBeLessThan(free.evaluations / 4);
    expect([ts.evaluations, ts.groups]).toEqual([wasm.evaluations, wasm.groups]);
  });

  test("a run that keeps no rule gets five times as much", async () => {
    const [kept, broken] = await Promise.all(
      [3, 4].map((rivals) =>
        plan(range(6), { groups: 3, costs, rules: { feuds: apart(allPairs(range(rivals))) }, ...quiet }),
      ),
    );
    expect([kept.feasible, broken.feasible]).toEqual([true, false]);
    expect(broken.evaluations / kept.evaluations).toBeCloseTo(5, 1);
  });

  test("a model gets the same, and its finished snapshot stays finished", async () => {
    const { evaluations } = await plan(range(6), { groups: 3, costs, ...quiet });
    const run = await createRun(model(range(6), { groups: 3, costs }), quiet);
    expect(await run.finish()).toMatchObject({ evaluations, stoppedBy: "evaluations" });
    const resumed = await solve(model(range(6), { groups: 3, costs }), { resume: run.snapshot(), ...quiet });
    expect(resumed.evaluations).toBe(evaluations);
  });
});

test.each(["abort", "time"])(
  "a stop by %s ends the tabulation, and the start has its true value",
  async (stoppedBy) => {
    const controller = new AbortController();
    let calls = 0;
    const distance = (a, b) => {
      // Outlasts a turn, however fast the machine is.
      if (calls++ === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      return Math.abs(a - b);
    };
    setImmediate(() => controller.abort());
    const limit = stoppedBy === "abort" ? { signal: controller.signal } : { timeLimit: 0.01 };
    const options = { open: true, costs: { km: terms.travel(distance) }, ...limit, ...quiet };
    const result = await plan(range(1000).values(), options);
    const [order] = result.groups;
    const length = order.slice(1).reduce((sum, item, k) => sum + Math.abs(item - order[k]), 0);
    expect(result).toMatchObject({ stoppedBy, value: length, evaluations: 1, feasible: true });
    expect([new Set(order).size, calls < 5000]).toEqual([1000, true]);
    calls = 0;
    expect(await plan(range(1000), { ...options, initial: [range(999)] })).toMatchObject({ stoppedBy, value: 999 });
  },
);
