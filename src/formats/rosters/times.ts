// The clock of a plan, with its rules and costs.
import { checkNumber } from "../../core/checks.ts";
import { unsettled } from "../faults.ts";
import { cure } from "../remarks.ts";
import { amountsOf } from "./amounts.ts";
import { legIn, type Node, termOf } from "./recipe.ts";
import { optionCell } from "./roster.ts";
import type { Timeline } from "./timeline.ts";
import { readTimetable, type Shift } from "./timetable.ts";
import { cellsOf, type Work } from "./work.ts";

/** By coordinates at a speed, or by a matrix. */
function travelOf({ request: { speed, travelTimes }, recipe, groups, places }: Work, { unit }: Timeline): object {
  if (travelTimes) {
    if (speed !== undefined) optionCell("speed", "").refuse("the times of travel are given: leave it out");
    recipe.matrices.minutes = travelTimes;
    for (const [index, row] of recipe.rows.entries()) row.index = index;
    return { travel: legIn("minutes", unit) };
  }
  if (!places) return {};
  const perHour =
    typeof speed === "number" ? [speed] : amountsOf(groups.cells("speed", speed), groups.roster.delimiter).amounts;
  const speeds = perHour.map(
    (each) => (checkNumber("the speed", each, Number.MIN_VALUE, Number.MAX_VALUE) * unit) / 60,
  );
  if (!places.matrix) return { speed: recipe.ofGroups("speed", speeds) };
  if (new Set(speeds).size > 1) optionCell("speed", "").refuse("beside a matrix, all groups have one speed");
  return { travel: legIn("distances", speeds[0]) };
}

function addShiftTerms(
  { request: { reload, longest, fair }, recipe }: Work,
  ofShifts: (key: keyof Shift) => unknown,
): void {
  if (reload !== undefined) recipe.options.reloads = { duration: ofShifts("reload") };
  if (longest !== undefined) recipe.rules.longest = termOf("atMost", termOf("workingTime"), ofShifts("longest"));
  if (fair !== undefined)
    recipe.costs.fair = termOf("weighted", checkNumber("the weight of fair hours", fair, 0), termOf("evenTime"));
}

export function addClock(work: Work): void {
  const { roster, groups, request, recipe, places, depots } = work;
  const { due, weight, duration } = request;
  if (weight !== undefined && due === undefined) throw unsettled("a weight says what being late costs", cure("due"));
  if (places && (request.speed ?? request.travelTimes) === undefined)
    throw unsettled("times and travel need a speed", cure("speed", undefined, "in the unit of the distances per hour"));
  if (due !== undefined) cellsOf(work, "due", due);
  const origins = groups.each(request.origin);
  if (duration !== undefined)
    cellsOf({ ...work, depots: new Set([...depots].filter((row) => !origins.includes(row))) }, "duration", duration);
  const { timeline, windows, dues, durations, shifts } = readTimetable(roster, groups, request, places !== undefined);
  const field = (key: string, byRow: readonly unknown[]): Node =>
    recipe.field(
      key,
      recipe.items.map((row) => byRow[row]),
    );
  const ofShifts = (key: keyof Shift): unknown =>
    recipe.ofGroups(
      key,
      shifts.map((shift) => shift[key]),
    );
  work.timeline = timeline;
  recipe.options.clock = {
    ...travelOf(work, timeline),
    duration: durations && field("duration", durations),
    start: ofShifts("start"),
    end: shifts.some(({ end }) => end < Infinity) ? ofShifts("end") : undefined,
    breaks: request.break && ofShifts("breaks"),
  };
  if (windows)
    recipe.rules.window = termOf(
      "windows",
      field(
        "window",
        windows.map((own) => (own.length > 1 ? own : (own[0] ?? null))),
      ),
    );
  const weights =
    weight === undefined
      ? []
      : [recipe.field("weight", amountsOf(cellsOf(work, "weight", weight), roster.delimiter, 1).amounts)];
  if (dues) recipe.costs.tardiness = termOf("tardiness", field("due", dues), ...weights);
  if (request.makespan) recipe.costs.makespan = termOf("makespan");
  addShiftTerms(work, ofShifts);
}
