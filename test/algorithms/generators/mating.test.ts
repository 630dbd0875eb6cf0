import { expect, test } from "vitest";
import { crossoverIn } from "../../../src/algorithms/generators/mating.ts";

const drawing =
  (...fractions) =>
  () =>
    fractions.shift();
const first = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const second = [8, 2, 6, 7, 1, 5, 4, 0, 3];

// Worked by hand, with the segment at positions 3 to 6.
test.each([
  ["order", [3.5 / 9, 6.5 / 9], [2, 7, 1, 3, 4, 5, 6, 0, 8]],
  ["partially-mapped", [3.5 / 9, 6.5 / 9], [8, 2, 1, 3, 4, 5, 6, 0, 7]],
  ["cycle", [0.1, 0.9], [0, 2, 6, 3, 1, 5, 4, 7, 8]],
])("%s gives the child of its definition", (name, fractions, child) =>
  expect(crossoverIn("permutation", name)(first, second, drawing(...fractions))).toEqual(child),
);

test("at fixed weight the child keeps the weight and the common bits", () => {
  const cross = crossoverIn({ ones: 3 });
  expect(cross([1, 1, 1, 0, 0, 0], [1, 0, 0, 1, 1, 0], drawing(0.9, 0.9, 0.9, 0.9))).toEqual([1, 0, 0, 1, 1, 0]);
  expect(cross([1, 1, 1, 0, 0, 0], [1, 0, 0, 1, 1, 0], drawing(0.1, 0.9, 0.9, 0.9))).toEqual([1, 1, 0, 0, 1, 0]);
});
