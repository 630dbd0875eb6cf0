import { expect, test } from "vitest";
import { arrange } from "../../../src/entries/index.ts";
import { grid, range } from "../../helpers/instances.ts";

const small = grid(12, 2, 1, (x) => x / 2);
const lattice = range(100).map((k) => [k % 10, Math.floor(k / 10)]);

test.each([
  ["coordinates below 1", small, "MAX_2D", true],
  ["the same with one far stop", [...small, [900, 900]], "EUC_2D", true],
  ["two close stops", small.slice(0, 2), "CEIL_2D", true],
  ["streets of one town", small.map(([x, y]) => [48 + x / 100, 2 + y / 100]), "GEO", true],
  ["no rounding", small, "euclidean", false],
  ["a lattice of whole numbers", lattice, "EUC_2D", false],
  ["stops that coincide", [...lattice, ...lattice], "MAN_2D", false],
])("%s gets a notice of rounding, or none", async (_, points, metric, isDoubtful) => {
  const notices = [];
  await arrange(points, { metric, maxEvaluations: 100, onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual(isDoubtful ? [expect.stringContaining(`${metric} rounds distances`)] : []);
});
