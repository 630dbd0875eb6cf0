import { expect, test } from "vitest";
import { arrange, custom, solve } from "../../src/entries/index.ts";
import { eachGroup, plan } from "../../src/entries/plan.ts";

const brokenRules = { never: eachGroup(() => 1) };

test.each([
  ["infeasible", (onNotice) => plan([1, 2], { rules: brokenRules, maxEvaluations: 9, onNotice })],
  ["cut-off", (onNotice) => plan([1, 2], { timeLimit: 0, costs: { one: eachGroup(() => 1) }, onNotice })],
  ["data", (onNotice) => solve(custom({ n: 3, minimize: () => 1, optimum: 0 }), { algorithm: "exact", onNotice })],
  [
    "function",
    (onNotice) =>
      arrange([1, 2, 3], {
        minimize: (
          (calls) => () =>
            ++calls
        )(0),
        onNotice,
      }),
  ],
])("a notice comes with the code %s", async (code, call) => {
  const codes = [];
  await call((_, given) => codes.push(given));
  expect(codes).toEqual([code]);
});
