import { expect, test } from "vitest";
import { arrange, custom, ham, solve } from "../../src/entries/index.ts";
import { eachGroup, model } from "../../src/entries/plan.ts";

const quiet = { onNotice() {}, seed: 1 };

test("a forbidden leg is named by the items themselves, without the origin", async () => {
  // Two islands, so a round trip crosses twice.
  const distance = (a, b) => (a[0] === b[0] ? 1 : null);
  const { feasible, broken } = await arrange(["a2", "b1", "b2"], { distance, origin: "a1", ...quiet });
  expect(feasible).toBe(false);
  expect(
    broken
      .map(({ rule, by, items }) => [
        rule,
        by,
        items
          .map(([island]) => island)
          .sort()
          .join(""),
      ])
      .sort(),
  ).toEqual([
    ["distance", 1, "ab"],
    ["distance", 1, "b"],
  ]);
});

test.each([
  [ham(5), []],
  [custom({ n: 3, maximize: () => -Infinity }), [{ rule: "maximize", by: 1, items: [] }]],
  [model(["a", "b"], { rules: { never: eachGroup(() => 2) } }), [{ rule: "never", by: 2, items: [0, 1] }]],
])("a result says what is broken: $name", async (problem, broken) => {
  expect(await solve(problem, { maxEvaluations: 500, ...quiet })).toMatchObject({
    feasible: broken.length === 0,
    broken,
  });
});

test.each([
  ["exact", null, null],
  ["rls", "exchange", null],
  ["ga", "exchange", "practical"],
])("%s has the move %s and the variant %s", async (algorithm, move, variant) => {
  expect(await solve(ham(4), { algorithm })).toMatchObject({ move, variant });
});
