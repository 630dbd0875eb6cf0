import { expect, test } from "vitest";
import { planOfFile } from "../../helpers/tables.ts";

const planOf = (file, flags) => planOfFile(`test/fixtures/saved-plans/${file}`, flags);
const ROUNDS = "--origin Depot --speed 60";
const HOURS = `${ROUNDS} --window opens,closes`;
const TEAMS = "--groups 2 --balance skill";

// prettier-ignore
test.each([
  ["due-in-days.csv", "--duration days --due due_day", { order: "B C A", value: 0 }],
  ["due-in-hours.csv", "--groups 2 --duration hours --due due", { value: 1 }],
  ["no-colons.csv", `${HOURS} --duration minutes`, { starts: { A: "08:50", B: "09:30" } }],
  ["afternoon.csv", `${ROUNDS} --window hours --duration minutes`, { order: "B A", starts: { A: "13:00" } }],
  ["night-shift.csv", `${HOURS} --duration minutes`, { order: "A B", starts: { B: "02:00 +1d" } }],
  ["night-jobs.csv", "--duration minutes --due due --start 22:00", { starts: { Bread: "22:00" }, value: 0 }],
  ["zones.csv", "--duration minutes --due due --start 2025-05-20T08:30:00Z", { starts: { A: "2025-05-20T09:00+00:00" }, value: 0 }],
  ["due-at-midnight.xlsx", "--duration minutes --due due --start 2025-05-20T22:00", { order: "A B", value: 30 }],
  ["depot-without-hours.csv", `${HOURS} --groups 2 --capacity kg=500`, { starts: { A: "09:00", B: "09:00" } }],
  ["units-in-cells.csv", `${ROUNDS} --groups 2 --capacity load=700 --duration stop`, { sets: ["A", "B C"] }],
  ["shipments.csv", "--origin Depot --capacity kg=800", { order: expect.stringMatching(/^[AB] [CD] [AB] [CD]$/) }],
  ["rival-in-lower-case.csv", `${TEAMS} --apart rival`, { sets: expect.not.arrayContaining(["Ada Dev"]) }],
  ["rival-by-first-name.csv", `${TEAMS} --apart rival`, { sets: expect.not.arrayContaining(["Ada Berg Dev Shah"]) }],
  ["two-name-columns.csv", `${TEAMS} --apart avoid`, { sets: [expect.stringMatching(/^Ada Lee [BC]/), expect.stringMatching(/Di Orr$/)] }],
  ["partner-by-id.csv", `${TEAMS} --together partner`, { sets: ["Ada Ben", "Cy Di"] }],
  ["family-case.csv", `${TEAMS} --together family`, { sets: ["Ada Ben", "Cleo Dev"] }],
  // The totals 14 and 16 are off by 1 each, and the variance is 58 / 6.
  ["family-none.csv", `${TEAMS} --together family`, { value: expect.closeTo((2 * 6) / 58) }],
  ["gender-case.csv", "--groups 2 --balance gender", { value: 0 }],
  ["percent.csv", TEAMS, { sets: ["A C F", "B D E"] }],
  ["names-only.txt", "--groups 1", { sets: ["Ada Ben Cy Di Ed Fay"] }],
  ["ids-for-names.csv", "--balance gender", { sets: ["1 2 3 4"] }],
  ["shortlist.csv", "--reward gain --capacity price=50", { value: -220 }],
  ["by-position.csv", "--duration 2 --due 3 --start 8:00", { starts: { A: "08:00", B: "10:00" } }],
])("%s is planned as it is meant", async (file, flags, expected) =>
  expect(await planOf(file, flags)).toMatchObject({ feasible: true, ...expected }),
);

test.each([
  [
    "seconds.csv",
    `${ROUNDS} --window opens_s,closes_s --duration service_s`,
    /window of "A" closes before anyone can arrive/,
  ],
  ["loading.csv", `${HOURS} --duration minutes`, /window of "A" closes before anyone can arrive/],
  ["rival-misspelt.csv", `${TEAMS} --apart rival`, /"rival" of "Ada": no row is called "Devv"/],
  ["total-row.csv", TEAMS, /row 7, "Total 30", sums the others up.*remove it/],
  ["x-y-degrees.csv", "--origin A", /look like degrees/],
  ["first-row-without-place.csv", "--origin 2 --metric great-circle", /line 1: expected a coordinate/],
])("%s is refused", (file, flags, cause) => expect(planOf(file, flags)).rejects.toThrow(cause));
