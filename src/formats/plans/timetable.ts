// The opening hours and durations of a roster's rows, in minutes.
import { InputError, quote } from "../../core/errors.ts";
import { formatValue } from "../../core/text/notation.ts";
import { isDuration, secondsIn } from "../text/numbers.ts";
import { byRow, type Roster } from "./roster.ts";
import { minutesPerUnit, type Timeline } from "./times.ts";

export interface TimedRoster {
  readonly roster: Roster;
  readonly timeline: Timeline;
  /** The row where groups set out. */
  readonly origin?: number | undefined;
  readonly hasTravel: boolean;
}

/** The headings of columns, and two times as they were written. */
export interface TimeColumns {
  opens?: string | undefined;
  closes?: string | undefined;
  due?: string | undefined;
  duration?: string | undefined;
  start?: string | undefined;
  end?: string | undefined;
}

export interface Timetable {
  window: ((row: number) => (number | null)[]) | undefined;
  due: ((row: number) => number | null) | undefined;
  duration: ((row: number) => number) | undefined;
  start: number;
  end: number | undefined;
}

function durationsIn(roster: Roster, rows: readonly number[], name: string): number[] {
  const cells = roster.column("--duration", name);
  if (rows.every((row) => isDuration(cells[row]))) return rows.map((row) => secondsIn(cells[row]) / 60);
  const unit = minutesPerUnit(name);
  if (unit !== 1) roster.guesses.push(`by its heading, a unit of ${quote(name)} is ${formatValue(unit)} minutes`);
  return roster.numbers("--duration", name, rows).map((number) => number * unit);
}

/** One cell may hold both ends of a window, as 9:00-17:00. A single time is an appointment. */
function endsOf(cell: string): string[] {
  const ends = cell.split(/^\d{4}-/.test(cell) ? /\s+(?:[-–—]|to)\s+/ : /\s*(?:[-–—]|\bto\b)\s*/);
  return ends.length === 2 && ends[0] !== "" ? ends : [cell, cell];
}

/** Bare numbers beside a speed are minutes, but people write hours so too. A due time means nothing without a start. */
function checkTimes({ timeline, hasTravel }: TimedRoster, { due }: TimeColumns, hasStart: boolean): void {
  if (hasTravel && timeline.form === "numbers" && timeline.greatest <= 24)
    throw new InputError("the times are bare numbers up to 24, which could be hours or minutes: write them as 8:00");
  if (due !== undefined && timeline.form !== "numbers" && !hasStart)
    throw new InputError("--due needs --start, the time at which the work begins");
}

export function readTimetable(table: TimedRoster, rows: readonly number[], columns: TimeColumns): Timetable {
  const { roster, timeline, origin } = table;
  const all = origin === undefined ? rows : [...rows, origin];
  const timesIn = (flag: string, name: string | undefined, isDeadline: boolean): Timetable["due"] => {
    const isSpan = flag === "--window" && columns.opens === columns.closes;
    const read = (cell: string): number | null =>
      cell === "" ? null : timeline.read(isSpan ? endsOf(cell)[Number(isDeadline)] : cell, isDeadline);
    return name === undefined ? undefined : byRow(all, roster.read(flag, name, all, read));
  };
  const [opens, closes] = [timesIn("--window", columns.opens, false), timesIn("--window", columns.closes, true)];
  const window = (opens ?? closes) && ((row: number) => [opens?.(row) ?? null, closes?.(row) ?? null]);
  const due = timesIn("--due", columns.due, true);
  // The origin's own window says when the groups may be out.
  const ofOrigin = window && origin !== undefined ? window(origin) : [null, null];
  const [start, end] = [columns.start, columns.end].map((text, k) =>
    text === undefined ? ofOrigin[k] : timeline.read(text, k === 1),
  );
  checkTimes(table, columns, start !== null);
  const firstTime = Math.min(...rows.map((row) => opens?.(row) ?? closes?.(row) ?? Infinity));
  const firstDay = timeline.form === "dates" && firstTime < Infinity ? 1440 * Math.floor(firstTime / 1440) : 0;
  return {
    window,
    due,
    duration: columns.duration === undefined ? undefined : byRow(rows, durationsIn(roster, rows, columns.duration)),
    start: start ?? firstDay,
    end: end ?? undefined,
  };
}
