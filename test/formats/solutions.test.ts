import { expect, test } from "vitest";
import { evaluate, oneMax, parseProblem, qap, tsp } from "../../src/entries/index.ts";
import { readProblem } from "../../src/formats/parse-problem.ts";
import { parseSolution } from "../../src/formats/solutions/parse.ts";
import { formatSolution } from "../../src/formats/solutions/write.ts";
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

const towns = parseProblem("name,x,y\nAsh,0,0\n=Bay,3,4\nCove,6,0\nDell,6,-4\nElm,0,-4\n");

test.each([
  "5\n1 2 0 4 3\n",
  "5\n2 3 1 5 4\n",
  "5 5\n1 2 9\n2 0 9\n0 4 9\n4 3 9\n3 1 9\n",
  "2 3 1 5 4 2",
  "[2, 3, 1, 5, 4]",
  "[1,2,0,4,3,1]",
  "array([1, 2, 0,\n 4, 3])",
  "[1] 2 3 1\n[4] 5 4\n",
  "2 -> 3 -> 1 -> 5 -> 4 -> 2",
  "=Bay\nCove\nAsh\nElm\nDell\n",
  "town;visit\nAsh;3\nDell;5\n'=Bay;1\nElm;4\nCove;2\n",
  "position,item,name\n5,1,Dell\n1,2,=Bay\n2,3,Cove\n3,4,Ash\n4,5,Elm\n",
  "x,y\n3,4\n6,0\n0,0\n0,-4\n6,-4\n",
])("%j, as another program writes it, is read", (text) =>
  expect(parseSolution(text, towns).solution).toEqual([1, 2, 0, 4, 3]),
);

test.each([
  ["position,item,name\n1,1,Ash\n2,2,Bog\n3,3,Cove\n4,4,Dell\n5,5,Elm\n", /line 3: the problem has no stop "Bog"/],
  ["position,item\n1,1\n2,2\n2,3\n4,4\n5,5\n", /line 4: the position 2 occurs twice/],
  ["Ash\nAsh\nCove\nDell\nElm", /line 2: "Ash" occurs twice/],
  ["5 5\n1 2 9\n0 4 9\n2 0 9\n4 3 9\n3 1 9\n", /line 2: this leg does not end/],
])("%j is refused for a table of towns", (text, message) => expect(() => parseSolution(text, towns)).toThrow(message));

test("a list that could open with its count or close with its start is refused where the two differ", () => {
  expect(() => parseSolution("5 1 2 3 4 5", { ...towns, open: true })).toThrow(/a count or the start/);
  expect(parseSolution("5\n1 2 3 4 5", { ...towns, open: true }).solution).toEqual([0, 1, 2, 3, 4]);
});

test("stops without names, or with the same, are found by their places after the problem was sorted", () => {
  for (const header of ["x,y,note\n", "x,y,name\n"]) {
    const [before, after] = ["0,0,a\n3,4,a\n6,0,a\n", "6,0,a\n0,0,a\n3,4,a\n"].map((rows) =>
      parseProblem(header + rows, { columns: header.includes("note") ? "name=none" : {} }),
    );
    expect(parseSolution(formatSolution(before, { solution: [2, 1, 0] }, "csv"), after).solution).toEqual([0, 2, 1]);
  }
});

test("a table with headings of its own comes back with each column once, and is read after its problem was sorted", () => {
  const rows = ["1,50.5,8.25", "2,51.5,7.75", "3,49.25,9.5"];
  const read = (lines) => readProblem(["Position,B,L", ...lines].join("\n"), { columns: "lat=B,lon=L,name=none" });
  const { problem, items } = read(rows);
  const text = formatSolution(problem, { solution: [2, 0, 1], value: 0 }, "csv", items);
  expect(text).toBe(`lambdaperm_position,item,Position,B,L\n1,3,${rows[2]}\n2,1,${rows[0]}\n3,2,${rows[1]}\n`);
  expect(parseSolution(text, read(rows.toReversed()).problem).solution).toEqual([0, 2, 1]);
});
