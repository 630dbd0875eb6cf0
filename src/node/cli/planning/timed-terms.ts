import { checkNumber } from "../../../core/checks.ts";
import { InputError } from "../../../core/errors.ts";
import { byRow } from "../../../formats/plans/roster.ts";
import { readTimetable } from "../../../formats/plans/timetable.ts";
import type { ClockOptions } from "../../../plan/options.ts";
import type { Distance } from "../../../plan/term.ts";
import { makespan } from "../../../plan/terms/makespan.ts";
import { tardiness } from "../../../plan/terms/tardiness.ts";
import { windows } from "../../../plan/terms/windows.ts";
import type { Job, PlanFlags, Terms } from "./job.ts";

type Trip = Pick<Job, "roster" | "timeline" | "origin"> & { distance?: Distance<number> | undefined };

function checkFlags({ distance }: Trip, { window, speed, weight, due }: PlanFlags): void {
  if (window && window.length !== 2) throw new InputError("--window takes two columns, as in opens,closes");
  if (weight !== undefined && due === undefined) throw new InputError("--weight goes with --due");
  if (distance && speed === undefined)
    throw new InputError("times and travel need --speed, in the unit of the distances per hour");
  if (speed !== undefined) checkNumber("--speed", speed, Number.MIN_VALUE, Number.MAX_VALUE);
}

/** The terms that follow a clock, in minutes. Returns that clock, if any flag asks for one. */
export function addTimedTerms(
  { costs, rules }: Terms,
  trip: Trip,
  rows: readonly number[],
  flags: PlanFlags,
): ClockOptions<number> | undefined {
  const { roster, distance } = trip;
  const { window, duration, speed, due, weight } = flags;
  if ((window ?? duration ?? speed ?? due ?? weight ?? flags.makespan ?? flags.start ?? flags.end) === undefined)
    return undefined;
  checkFlags(trip, flags);
  const columns = { ...flags, opens: window?.[0], closes: window?.[1] };
  const {
    window: hours,
    due: dueTime,
    ...clock
  } = readTimetable({ ...trip, hasTravel: distance !== undefined }, rows, columns);
  if (hours) rules.window = windows(hours);
  if (dueTime)
    costs.tardiness = tardiness(
      dueTime,
      weight === undefined ? undefined : byRow(rows, roster.numbers("--weight", weight, rows)),
    );
  if (flags.makespan) costs.makespan = makespan();
  const minutesFor = (from: number, to: number): number => (60 * (distance?.(from, to) ?? Infinity)) / (speed ?? NaN);
  return { travel: distance && minutesFor, ...clock };
}
