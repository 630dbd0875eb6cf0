import { expect, test } from "vitest";
import { parseProblem } from "../../src/entries/index.ts";
import { readProblem } from "../../src/formats/parse-problem.ts";
import { parseSolution } from "../../src/formats/solutions/parse.ts";
import { workbook, workbookParts, zipped } from "../helpers/workbook.ts";

// prettier-ignore
const SHEETS = {
  Stops: [["Round of May"], [], [null, "seen", "who", "lat", "lon"], [null, { days: 45797.5 }, "A\n& B", 52.1, 1.234], [null, { days: 45798 }, "Ç", 51.9, 4.48, true]],
  Roads: [[null, "A", "B", "C"], ["A", 0, 1, 2], ["B", 3, 0, "#N/A"], ["C", 4, 5, 0]],
  Damaged: [["x", "y", "note"], [1, 2, "two\nlines"], [], [3, "four"]],
};

test("the first sheet is a table, whose dates stay dates", () => {
  const { problem, reading, items } = readProblem(workbook(SHEETS), {});
  expect(problem).toMatchObject({
    names: ["A\n& B", "Ç"],
    points: [
      [52.1, 1.234],
      [51.9, 4.48],
    ],
  });
  expect([items.cellsOf(0)[0], items.cellsOf(1)]).toEqual([
    "2025-05-20 12:00:00",
    ["2025-05-21", "Ç", "51.9", "4.48", "TRUE"],
  ]);
  expect(reading.guesses).toEqual([expect.stringContaining('the sheet "Stops" is meant, of 3')]);
});

test.each(["roads", "2", 2])("the instance %j picks another", (instance) => {
  expect(parseProblem(workbook(SHEETS), { instance }).matrix.join(" ")).toBe("0,1,2 3,0,Infinity 4,5,0");
});

test("a fault names its row, and an unknown sheet the others", () => {
  expect(() => parseProblem(workbook(SHEETS), { instance: 3 })).toThrow(/^row 4: .*"four"/);
  expect(() => parseProblem(workbook(SHEETS), { instance: "Plan" })).toThrow(/no sheet "Plan".*1 Stops, 2 Roads/);
});

test("a sheet can be a solution", () => {
  const solution = workbook({ Order: [["name"], ["C"], ["A"], ["B"]] });
  expect(parseSolution(solution, parseProblem(workbook(SHEETS), { instance: 2 })).solution).toEqual([2, 0, 1]);
});

test("a KMZ is its KML", () => {
  const kmz = zipped({ "doc.kml": "<kml><Placemark><Point><coordinates>5,52</coordinates></Point></Placemark></kml>" });
  expect(parseProblem(kmz).points).toEqual([[52, 5]]);
});

test("damage is refused, also where it would only change a digit", () => {
  const stored = Buffer.from(zipped(workbookParts(SHEETS), 0));
  expect(() => parseProblem(stored.subarray(0, 900))).toThrow(/damaged or cut short/);
  stored.write("3", stored.indexOf("52.1"));
  expect(() => parseProblem(stored)).toThrow(/checksum/);
  expect(() => parseProblem(zipped({ "stops.csv": "x,y" }))).toThrow(/unpack it/);
});

test("a matrix of durations is in seconds, in a sheet and in CSV", () => {
  const hours = (count) => ({ days: count / 24 });
  const parts = workbookParts({
    Times: [
      [null, "A", "B", "C"],
      ["A", 0, hours(26), hours(1)],
      ["B", hours(0.5), 0, hours(2)],
      ["C", hours(3), hours(4), 0],
    ],
  });
  parts["xl/styles.xml"] = parts["xl/styles.xml"].replace("dd/mm/yyyy", "[h]:mm");
  const csv = ",A,B,C\nA,0:00,26:00,1:00\nB,0:30,0:00,2:00\nC,3:00,4:00,0:00\n";
  for (const file of [zipped(parts), csv])
    expect(parseProblem(file).matrix.join(" ")).toBe("0,93600,3600 1800,0,7200 10800,14400,0");
  expect(() => parseProblem(csv.replace("3:00", "180"))).toThrow(/is a duration, but other distances are bare numbers/);
});

test.each([
  [-36522, "1800-01-01"],
  [1, "1900-01-01"],
  [61, "1900-03-01"],
])("day %i is %s", (days, date) => {
  expect(
    readProblem(
      workbook({
        S: [
          ["x", "y", "built"],
          [1, 2, { days }],
        ],
      }),
      {},
    ).items.cellsOf(0)[2],
  ).toBe(date);
});

test("a row of formulas without values is not dropped", () => {
  const parts = workbookParts({
    S: [
      ["x", "y"],
      [1, 2],
      [3, 4],
      [5, 6],
    ],
  });
  parts["xl/worksheets/s0.xml"] = parts["xl/worksheets/s0.xml"].replace(/<v>[34]\.0+<\/v>/g, "");
  expect(() => parseProblem(zipped(parts))).toThrow(/no stored value, first in A3/);
});
