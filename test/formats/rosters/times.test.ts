import { expect, test } from "vitest";
import { GroupTable } from "../../../src/formats/rosters/groups.ts";
import { optionCell, Roster } from "../../../src/formats/rosters/roster.ts";
import { lengthOfTime, windowsIn } from "../../../src/formats/rosters/time-text.ts";
import { readTimetable } from "../../../src/formats/rosters/timetable.ts";
import { tablePlanner } from "../../helpers/tables.ts";

const planOf = tablePlanner();
const windowOf = (cell) =>
  readTimetable(
    new Roster(["hours"], [[cell]], undefined),
    new GroupTable(),
    { window: ["hours"], start: "0:00" },
    true,
  ).windows[0];

// prettier-ignore
test.each([
  ["9:00-17:00", 540, 1020], ["9-17", 540, 1020], ["8:30 am to 1 pm", 510, 780], ["1:00-3:00 pm", 780, 900],
  ["11-1pm", 660, 780], ["9am – 5pm", 540, 1020], ["0830-1700", 510, 1020], ["8.30-17.00", 510, 1020],
  ["8h30-12h00", 510, 720], ["10:15", 615, 615], ["22:00-06:00", 1320, 1800], ["18:00-00:00", 1080, 1440],
  ["before 12:00", -Infinity, 720], ["after 2 pm", 840, Infinity], ["from 9:00 to noon", 540, 720], ["14:00-", 840, Infinity],
])("%s is a window", (cell, opens, closes) => expect(windowOf(cell)).toEqual([[opens, closes]]));

test("a cell may hold several windows, or two times of one date", () => {
  const endsIn = (text) => windowsIn(optionCell("window", text)).map((ends) => ends.map((end) => end.text));
  expect(endsIn("9-12, 14-18")).toEqual([
    ["9", "12"],
    ["14", "18"],
  ]);
  expect(endsIn("2025-05-20 09:00-11:00")).toEqual([["2025-05-20 09:00", "2025-05-20 11:00"]]);
  expect(endsIn("2025-05-20T09:00-05:00/2025-05-20T11:00-05:00")).toEqual([
    ["2025-05-20T09:00-05:00", "2025-05-20T11:00-05:00"],
  ]);
});

// prettier-ignore
test.each([
  ["15 min", 15], ["15m", 15], ["1h30", 90], ["1 h 30 min", 90], ["PT1H30M", 90], ["1,5 h", 90], ["1:30", 90],
  ["0:00:30", 0.5], ["2 days", 2880], ["45 s", 0.75], ["15 kg", undefined], ["1,200 s", undefined], ["10-15 min", undefined],
])("%s is a duration of %s minutes", (text, minutes) => expect(lengthOfTime(text)?.minutes).toBe(minutes));

const JOBS = "--duration 2 --due 3";

// prettier-ignore
test.each([
  ["job,minutes,due (h) / A,90,1", JOBS, { value: 0.5 }],
  ["job,work,due / A,2 h,1 / B,30 min,", `${JOBS} --start 0`, /could be hours or minutes/],
  ["job,work,due / A,2 h,9:00 / B,30,9:00", `${JOBS} --start 8:00`, /"work" of "B": "30" could be minutes, hours or days/],
  ["job,work,due / A,3,2025-05-21", `${JOBS} --start 2025-05-20`, /"3" could be minutes, hours or days/],
  ["job,days,due / A,3,21.05.2025", `${JOBS} --start 2025-05-20`, { value: 1440 }],
  ["job,hours,due / A,3,5/20/2025 10:00 AM", `${JOBS} --start 2025-05-20T08:00`, { value: 60 }],
  ["job,hours,due / A,3,5/6/2025 10:00", `${JOBS} --start 2025-05-05T08:00`, /day or the month first/],
  ["job,hours,due / A,3,2025-02-30", `${JOBS} --start 2025-02-20`, /expected a time/],
  ["job,hours,due / A,3,2025-05-20T10:00Z", `${JOBS} --start 2025-05-20T08:00`, /write all times alike/],
  ["job,hours,due / A,3,2025-05-20 10:00:00-04:00", `${JOBS} --start 2025-05-20T14:00+02:00`, { value: 60, starts: { A: "2025-05-20T14:00+02:00" } }],
  ["job,minutes,due / A,30,7:30", `${JOBS} --start 8:00`, { value: 60 }],
  ["job,minutes,due / A,30,07:00", `${JOBS} --start 18:00`, /could have passed or be in the next day/],
  ["job,minutes,due / A,30,07:00", `${JOBS} --start 18:00 --end 08:00`, { value: 0 }],
  ["job,minutes,due / A,30,11:00 / B,30,2:30", `${JOBS} --start 8:00`, /"2:30" could be before or after noon/],
  ["job,minutes,due / A,30,11:00", JOBS, /--start/],
  ["job,minutes,due / A,,9:00 / B,90,9", `${JOBS} --start 8:00`, { value: 30 }],
  ["name,x,y,hours / D,0,0, / A,9,0,9-5", "--origin D --speed 60 --window hours", /"hours" of "A": "5" could be before or after noon/],
  ["name,x,y,from,to / D,0,0,, / A,9,0,830,1700", "--origin D --speed 60 --window from,to", /"830" could be a time of day without its colon/],
  ["name,x,y,from,to / D,0,0,, / A,9,0,9,17", "--origin D --speed 60 --window from,to", /hours or minutes/],
  ["name,x,y,from (h),to (h) / D,0,0,8,18 / A,30,0,,8.5", "--origin D --speed 60 --window 4,5", { starts: { A: "8.5" } }],
  ["name,x,y,hours / D,0,0, / A,9,0,23:00-23:30 / B,9,1,00:30-01:00", "--origin D --speed 60 --window hours", /one day or in one night.*--start/],
  ["name,x,y,hours / D,0,0, / A,30,0,9:00-9:05", "--origin D --speed 60 --window hours", { feasible: true, routes: [{ depart: 510, done: 570 }] }],
  ["name,x,y,from,to / D,0,0,2025-05-20 22:00,2025-05-20 06:00 / A,9,0,,", "--origin D --speed 60 --window from,to", /"2025-05-20 06:00" is before "2025-05-20 22:00"/],
  ["name,x,y,min / D,0,0,45 / A,10,0,5", "--origin D --speed 60 --duration min --start 8:00", { starts: { A: "08:55" } }],
])("%s with %s", async (table, flags, expected) =>
  expected instanceof RegExp ? expect(planOf(table, flags)).rejects.toThrow(expected) : expect(await planOf(table, flags)).toMatchObject(expected),
);
