import { expect, test } from "vitest";
import { Roster } from "../../src/formats/plans/roster.ts";
import { Timeline } from "../../src/formats/plans/times.ts";
import { readTimetable } from "../../src/formats/plans/timetable.ts";

function windowsIn(cells, columns) {
  const roster = new Roster(
    ["hours"],
    cells.map((cell) => [cell]),
  );
  const rows = [...cells.keys()];
  return rows.map(readTimetable({ roster, timeline: new Timeline(), hasTravel: true }, rows, columns).window);
}

test("one column may hold both ends of a window", () => {
  const cells = ["9:00-17:00", "8:30 am to 1 pm", "10:15", ""];
  expect(windowsIn(cells, { opens: "hours", closes: "hours" })).toEqual([
    [540, 1020],
    [510, 780],
    [615, 615],
    [null, null],
  ]);
  expect(() => windowsIn(["9:00-12:00, 14:00-17:00"], { opens: "hours", closes: "hours" })).toThrow(/expected a time/);
});

test("a window may have one end", () => expect(windowsIn(["9:00"], { closes: "hours" })).toEqual([[null, 540]]));
