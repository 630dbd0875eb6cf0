import { checkNumber } from "../../../core/checks.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { formatValue } from "../../../core/text/notation.ts";
import { minutesPerUnit } from "../../../formats/plans/times.ts";
import { isDuration, secondsIn } from "../../../formats/text/numbers.ts";
import type { ClockOptions } from "../../../plan/options.ts";
import type { Distance } from "../../../plan/term.ts";
import { makespan } from "../../../plan/terms/makespan.ts";
import { tardiness } from "../../../plan/terms/tardiness.ts";
import { windows } from "../../../plan/terms/windows.ts";
import { byRow, type Job, type PlanFlags, type Terms } from "./job.ts";

type Trip = Pick<Job, "roster" | "timeline" | "origin"> & { distance?: Distance<number> | undefined };

function durationsIn({ roster }: Trip, rows: readonly number[], name: string): number[] {
  const cells = roster.column("--duration", name);
  if (rows.every((row) => isDuration(cells[row]))) return rows.map((row) => secondsIn(cells[row]) / 60);
  const unit = minutesPerUnit(name);
  if (unit !== 1) roster.guesses.push(`by its heading, a unit of ${quote(name)} is ${formatValue(unit)} minutes`);
  return roster.numbers("--duration", name, rows).map((number) => number * unit);
}

function checkFlags({ distance }: Trip, { window, speed, weight, due }: PlanFlags): void {
  if (window && window.length !== 2) throw new InputError("--window takes two columns, as in opens,closes");
  if (weight !== undefined && due === undefined) throw new InputError("--weight goes with --due");
  if (distance && speed === undefined)
    throw new InputError("times and travel need --speed, in the unit of the distances per hour");
  if (speed !== undefined) checkNumber("--speed", speed, Number.MIN_VALUE, Number.MAX_VALUE);
}

/** Bare numbers beside a speed are minutes, but people write hours so too. A due time means nothing without a start. */
function checkTimes({ timeline, distance }: Trip, { due }: PlanFlags, hasStart: boolean): void {
  if (distance && timeline.form === "numbers" && timeline.greatest <= 24)
    throw new InputError("the times are bare numbers up to 24, which could be hours or minutes: write them as 8:00");
  if (due !== undefined && timeline.form !== "numbers" && !hasStart)
    throw new InputError("--due needs --start, the time at which the work begins");
}

/** The terms that follow a clock, in minutes. Returns that clock, if any flag asks for one. */
export function addTimedTerms(
  { costs, rules }: Terms,
  trip: Trip,
  rows: readonly number[],
  flags: PlanFlags,
): (ClockOptions<number> & { startsFreely: boolean }) | undefined {
  const { roster, timeline, origin, distance } = trip;
  const { window, duration, speed, due, weight } = flags;
  if ((window ?? duration ?? speed ?? due ?? weight ?? flags.makespan ?? flags.start ?? flags.end) === undefined)
    return undefined;
  checkFlags(trip, flags);
  const timesIn = (flag: string, name: string, isDeadline: boolean): ((row: number) => number | null) => {
    const all = origin === undefined ? rows : [...rows, origin];
    return byRow(
      all,
      roster.read(flag, name, all, (cell) => (cell === "" ? null : timeline.read(cell, isDeadline))),
    );
  };
  const [opens, closes] = (window ?? []).map((name, end) => timesIn("--window", name, end === 1));
  if (window) rules.window = windows((row) => [opens(row), closes(row)]);
  if (due !== undefined)
    costs.tardiness = tardiness(
      timesIn("--due", due, true),
      weight === undefined ? undefined : byRow(rows, roster.numbers("--weight", weight, rows)),
    );
  if (flags.makespan) costs.makespan = makespan();
  // The origin's own window says when the groups may be out.
  const ofOrigin = window && origin !== undefined ? [opens(origin), closes(origin)] : [null, null];
  const [start, end] = [flags.start, flags.end].map((text, k) =>
    text === undefined ? ofOrigin[k] : timeline.read(text, k === 1),
  );
  checkTimes(trip, flags, start !== null);
  const firstTime = Math.min(...rows.map((row) => opens?.(row) ?? closes?.(row) ?? Infinity));
  const minutesFor = (from: number, to: number): number => (60 * (distance?.(from, to) ?? Infinity)) / (speed ?? NaN);
  return {
    travel: distance && minutesFor,
    duration: duration === undefined ? undefined : byRow(rows, durationsIn(trip, rows, duration)),
    start: start ?? (timeline.form === "dates" && firstTime < Infinity ? 1440 * Math.floor(firstTime / 1440) : 0),
    end: end ?? undefined,
    startsFreely: start === null && window !== undefined,
  };
}
