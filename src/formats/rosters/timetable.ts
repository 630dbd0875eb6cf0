// The windows, due times and durations of a roster's rows, and the shift in which they lie.
import { quote } from "../../core/errors.ts";
import { unsettled } from "../faults.ts";
import { cure } from "../remarks.ts";
import type { PlanRequest } from "./request.ts";
import { type Cell, isBlank, optionCell, type Roster } from "./roster.ts";
import { DAY, windowsIn } from "./time-text.ts";
import { Timeline } from "./timeline.ts";

/** A time of day so long before the start lies in the next day. One up to `OVERDUE` before it has passed. */
const NEXT_DAY = DAY / 2;
const OVERDUE = 180;

export type Window = [opens: number, closes: number];

/** The lists go by row. */
export interface Timetable {
  readonly timeline: Timeline;
  readonly windows: Window[][] | undefined;
  readonly dues: (number | null)[] | undefined;
  readonly durations: number[] | undefined;
  /** After the loading at the origin. */
  readonly start: number;
  readonly end: number;
}

/** For each row, both ends of each of its windows. A column that is named alone, or twice, has both in one cell. */
function windowCells(roster: Roster, names: readonly string[]): { byRow: (Cell | undefined)[][][]; spanEnds: Cell[] } {
  const byRow = roster.rows.map((): (Cell | undefined)[][] => []);
  const spanEnds: Cell[] = [];
  for (let k = 0; k < names.length; k += 2) {
    const [first, second = first] = names.slice(k, k + 2);
    const [opens, closes] = [first, second].map((name) => (name === "" ? [] : roster.column("window", name)));
    byRow.forEach((windows, row) => {
      const spans = first === second ? windowsIn(opens[row]) : [];
      const ends = [opens[row], closes[row]];
      spanEnds.push(...spans.filter(([from, to]) => from.text !== to.text).flat());
      windows.push(...(first === second || ends.every((end) => isBlank(end?.text ?? "")) ? spans : [ends]));
    });
  }
  return { byRow, spanEnds };
}

/** Hours that close before they open go past midnight. */
function windowOf(timeline: Timeline, [from, to]: readonly (Cell | undefined)[]): Window {
  const [opens, closes] = [timeline.time(from) ?? -Infinity, timeline.time(to, true) ?? Infinity];
  if (opens <= closes || !from || !to) return [opens, closes];
  const order = `${quote(to.text)} is before ${quote(from.text)}`;
  if (timeline.form !== "times of day") to.refuse(`${order}: correct one of them`);
  if (/^(?!0)[\d:.]+$/.test(to.text) && opens < 13 * 60)
    to.refuse(`${order}, and could be in the afternoon or the next day: add am or pm`);
  return [opens, closes + DAY];
}

function needStart(reason: string): never {
  throw unsettled(reason, cure("start", undefined, "with the time at which the work begins"));
}

/** Where none is given. Groups may set out before the first opening, in order to be there at it. */
function usualStart({ form }: Timeline, windows: readonly Window[], hasDeadlines: boolean): number {
  if (form === "numbers") return 0;
  const openings = windows
    .map(([opens]) => opens)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  if (hasDeadlines || openings.length === 0) needStart("nothing says when the work begins");
  if (form !== "times of day") return openings[0] - DAY;
  if (openings.some((opens, k) => opens - openings[k - 1] > NEXT_DAY))
    needStart("the hours could lie in one day or in one night");
  return 0;
}

function dueOn(timeline: Timeline, cell: Cell, [start, end]: Window): number | null {
  const due = timeline.time(cell, true) ?? null;
  if (due === null || timeline.form !== "times of day" || due >= start) return due;
  if (start - due >= NEXT_DAY || (end < Infinity && due + DAY <= end)) return due + DAY;
  if (start - due <= OVERDUE) return due;
  return cell.refuse(`${quote(cell.text)} could have passed or be in the next day: write the times with their dates`);
}

/** Windows that are over at the start come again in the night that follows. */
function inShift({ form }: Timeline, [opens, closes]: Window, [start, end]: Window): Window {
  const isNextDay = closes < start && (start - closes >= NEXT_DAY || (end < Infinity && end > DAY) || start >= 17 * 60);
  return form === "times of day" && isNextDay ? [opens + DAY, closes + DAY] : [opens, closes];
}

export function readTimetable(roster: Roster, request: PlanRequest, hasTravel: boolean): Timetable {
  const { origin = -1 } = request;
  const { byRow, spanEnds } = windowCells(roster, request.window ?? []);
  const [dueCells, durationCells] = (["due", "duration"] as const).map((option) =>
    request[option] === undefined ? undefined : roster.column(option, request[option]),
  );
  const [startCell, endCell] = (["start", "end"] as const).map((option) => optionCell(option, request[option] ?? ""));
  const windowEnds = byRow.flat(2).filter((cell) => cell !== undefined);
  const timeline = new Timeline({
    times: [startCell, ...windowEnds, ...(dueCells ?? []), endCell],
    ...{
      windowEnds,
      spanEnds,
      hasTravel,
      durations: durationCells ? [durationCells] : [],
      delimiter: roster.delimiter,
    },
  });
  const written = byRow.map((windows) => windows.map((ends) => windowOf(timeline, ends)));
  const several = byRow.find(({ length }) => length > 1)?.[1].find(Boolean);
  several?.refuse("it has several windows: keep one");
  const [ofOrigin = []] = byRow[origin] ?? [];
  const shiftCells = [startCell, endCell].map((cell, k) => (cell.text === "" ? ofOrigin[k] : cell));
  const [given, end] = windowOf(timeline, shiftCells);
  const begins =
    given > -Infinity ? given : usualStart(timeline, written.flat(), (dueCells ?? request.makespan) !== undefined);
  const firstOpening =
    given > -Infinity || timeline.form === "numbers"
      ? -Infinity
      : Math.min(
          ...written
            .flat()
            .map(([opens]) => opens)
            .filter(Number.isFinite),
        );
  const shift: Window = [begins, end];
  const durations = durationCells && timeline.durations(durationCells);
  const start = begins + (durations?.[origin] ?? 0);
  if (start > end)
    shiftCells[1]?.refuse(`${quote(shiftCells[1].text)} leaves no time after the start and the loading: correct it`);
  const windowsOf = (own: Window[]): Window[] =>
    (own.length === 0 && firstOpening > -Infinity ? [[-Infinity, Infinity] as Window] : own).map((window) => {
      const [opens, closes] = inShift(timeline, window, shift);
      return [opens > -Infinity ? opens : Math.min(firstOpening, closes), closes];
    });
  return {
    ...{ timeline, durations, start, end },
    windows: request.window?.length ? written.map(windowsOf) : undefined,
    dues: dueCells?.map((cell) => dueOn(timeline, cell, shift)),
  };
}
