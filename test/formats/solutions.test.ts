import { expect, test } from "vitest";
import { parseSolution } from "../../src/formats/parse-solution.ts";
import { formatSolution } from "../../src/formats/write-solution.ts";
import { evaluate, oneMax, parseProblem, qap, tsp } from "../../src/index.ts";
import { SAMPLES } from "../helpers/samples.ts";

const five = parseProblem(SAMPLES["five.tsp"]);

test.each([
  "TYPE : TOUR\nTOUR_SECTION\n2 3\n1\n5 4 -1\n",
  "tour_section\r\n2\r\n3\r\n1\r\n5\r\n4\r\n-1\r\n-1\r\neof",
  "2,3,1,\n5,4",
  "1 2 0 4 3",
  "My best of 2020\n2 3 1 5 4",
  '{"solution":[1,2,0,4,3]}',
])("%j is read", (text) => expect(parseSolution(text, five).solution).toEqual([1, 2, 0, 4, 3]));

test.each(["tour", "sln", "csv", "txt"])("a written %s reads back", (format) => {
  const solution = [1, 2, 0, 4, 3];
  const text = formatSolution(five, { solution, value: evaluate(five, solution) }, format);
  expect(parseSolution(text, five)).toEqual({ solution, note: undefined });
});

test("bits stay bits", () => {
  expect(parseSolution(formatSolution(oneMax(3), { solution: [1, 1, 0] }, "txt"), oneMax(3)).solution).toEqual([
    1, 1, 0,
  ]);
});

test("a stated cost that is not the permutation's gets a note", () => {
  // prettier-ignore
  const skewed = qap({ flow: [[0, 1, 0], [0, 0, 0], [0, 0, 0]], distance: [[0, 1, 2], [3, 0, 4], [5, 6, 0]] });
  expect(parseSolution("3 4\n2 3 1", skewed).note).toBe(undefined);
  expect(parseSolution("3 5\n2 3 1", skewed).note).toMatch(/states the cost 5.*costs 4; its inverse matches/);
  expect(parseSolution("3 9\n2 3 1", skewed).note).toMatch(/states the cost 9.*costs 4.*does not match either \(5\)/);
});

test.each([
  ["TOUR_SECTION\n1\n2\n2\n4\n5\n-1", /^t, line 4: 2 occurs twice/],
  ["TOUR_SECTION\n1\n2\n", /^t, line 3: expected 5 items, found 2/],
  ["DIMENSION: 4\nTOUR_SECTION\n1 2 3 4 -1", /^t, line 1: .*DIMENSION 4/],
  ["1 2 3\n4 five", /^t, line 2: .*"five"/],
  ["1 2 3 4 6", /6 is not a whole number from 1 to 5/],
])("%j is refused", (text, message) => expect(() => parseSolution(text, five, "t")).toThrow(message));

test("names stay text in what is written", () => {
  const problem = tsp({ points: [[-1, 0], [1, 0]], names: ["=1+1", 'a,"b"\nc'], name: "two\nEOF" }); // prettier-ignore
  const result = { solution: [0, 1], value: 4 };
  expect(formatSolution(problem, result, "csv")).toBe(
    'position,item,name,x,y\n1,1,"\'=1+1",-1,0\n2,2,"a,""b""\nc",1,0\n',
  );
  expect(parseSolution(formatSolution(problem, result, "tour"), problem).solution).toEqual([0, 1]);
});
