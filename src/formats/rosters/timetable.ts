// The windows, due times and durations of a roster's rows, and the shift in which they lie.
import { quote } from "../../core/errors.ts";
import type { Break } from "../../plan/options.ts";
import { unsettled } from "../faults.ts";
import { cure } from "../remarks.ts";
import type { GroupTable } from "./groups.ts";
import type { PlanRequest } from "./request.ts";
import { type Cell, isBlank, optionCell, type Roster } from "./roster.ts";
import { DAY, windowsIn } from "./time-text.ts";
import { Timeline } from "./timeline.ts";

/** A time of day so long before the start lies in the next day. One up to `OVERDUE` before it has passed. */
const NEXT_DAY = DAY / 2;
const OVERDUE = 180;

export type Window = [opens: number, closes: number];

/** The lists go by row, but for the shifts. */
export interface Timetable {
  readonly timeline: Timeline;
  readonly windows: Window[][] | undefined;
  readonly dues: (number | null)[] | undefined;
  readonly durations: number[] | undefined;
  /** By group. */
  readonly shifts: Shift[];
}

export interface Shift {
  /** After the loading at the origin. */
  readonly start: number;
  readonly end: number;
  readonly breaks: Break[];
  /** How long a reload takes, and the working day at most. */
  readonly reload: number;
  readonly longest: number;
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

/** For each break: by group, both ends of its window and its length. A group with a blank window has none. */
function breakCells(groups: GroupTable, texts: readonly string[]): { spans: Cell[][][]; lengths: Cell[] }[] {
  return texts.map((text) => {
    const [, window, length] =
      /^(.+)=(.+)$/.exec(text) ??
      optionCell("break", text).refuse(`it is written like 12:00-13:30=30, not ${quote(text)}`);
    return { spans: groups.cells("break", window).map(windowsIn), lengths: groups.cells("break", length) };
  });
}

/** Where no start is given, nothing is served before this. */
function firstOpening({ form }: Timeline, windows: readonly Window[]): number {
  return form === "numbers" ? -Infinity : Math.min(...windows.map(([opens]) => opens).filter(Number.isFinite));
}

export function readTimetable(roster: Roster, groups: GroupTable, request: PlanRequest, hasTravel: boolean): Timetable {
  const { byRow, spanEnds } = windowCells(roster, request.window ?? []);
  const [dueCells, durationCells] = (["due", "duration"] as const).map((option) =>
    request[option] === undefined ? undefined : roster.column(option, request[option]),
  );
  const [startCells, endCells, reloadCells, longestCells] = (["start", "end", "reload", "longest"] as const).map(
    (option) => groups.cells(option, request[option]),
  );
  const breaks = breakCells(groups, request.break ?? []);
  const breakEnds = breaks.flatMap(({ spans }) => spans.flat(2));
  const windowEnds = byRow.flat(2).filter((cell) => cell !== undefined);
  const timeline = new Timeline({
    times: [...startCells, ...windowEnds, ...(dueCells ?? []), ...breakEnds, ...endCells],
    spanEnds: [...spanEnds, ...breakEnds],
    durations: durationCells ? [durationCells] : [],
    ...{ windowEnds, hasTravel, delimiter: roster.delimiter },
  });
  const written = byRow.map((windows) => windows.map((ends) => windowOf(timeline, ends)));
  const origins = groups.each(request.origin ?? -1);
  const destinations = request.destination === undefined ? origins : groups.each(request.destination);
  const hoursAt = (row: number): (Cell | undefined)[] =>
    byRow[row]?.[1]?.find(Boolean)?.refuse("rounds start or end there, so it can have one window only") ??
    byRow[row]?.[0] ??
    [];
  const shiftCells = origins.map((origin, group) => [
    isBlank(startCells[group].text) ? hoursAt(origin)[0] : startCells[group],
    isBlank(endCells[group].text) ? hoursAt(destinations[group])[1] : endCells[group],
  ]);
  const given = shiftCells.map((cells) => windowOf(timeline, cells));
  const earliest = Math.min(...given.map(([start]) => start));
  if (earliest === -Infinity && given.some(([start]) => start > earliest))
    startCells[given.findIndex(([start]) => start === earliest)].refuse("other groups have a start: fill one in");
  const begins =
    earliest > -Infinity
      ? earliest
      : usualStart(timeline, written.flat(), (dueCells ?? request.makespan) !== undefined);
  const opening = earliest > -Infinity ? -Infinity : firstOpening(timeline, written.flat());
  const day: Window = [begins, Math.max(...given.map(([, end]) => end))];
  const durations = durationCells && timeline.durations(durationCells);
  const [reloads, longests] = [reloadCells, longestCells].map((cells) => timeline.durations(cells));
  const breakLengths = breaks.map(({ lengths }) => timeline.durations(lengths));
  const shifts = given.map(([from, end], group): Shift => {
    const start = Math.max(from, begins) + (durations?.[origins[group]] ?? 0);
    const ending = shiftCells[group][1];
    if (start > end) ending?.refuse(`${quote(ending.text)} leaves no time after the start and the loading: correct it`);
    const breakAt = (ends: Cell[], k: number): Break => {
      if (breakLengths[k][group] === 0) breaks[k].lengths[group].refuse("a break needs a length: fill one in");
      return { window: inShift(timeline, windowOf(timeline, ends), [start, end]), duration: breakLengths[k][group] };
    };
    const own = breaks.flatMap(({ spans }, k) => spans[group].map((ends) => breakAt(ends, k)));
    return {
      start,
      end,
      breaks: own,
      reload: reloads[group],
      longest: isBlank(longestCells[group].text) ? Infinity : longests[group],
    };
  });
  const windowsOf = (own: Window[]): Window[] =>
    (own.length === 0 && opening > -Infinity ? [[-Infinity, Infinity] as Window] : own).map((window) => {
      const [opens, closes] = inShift(timeline, window, day);
      return [opens > -Infinity ? opens : Math.min(opening, closes), closes];
    });
  return {
    ...{ timeline, durations, shifts },
    windows: request.window?.length ? written.map(windowsOf) : undefined,
    dues: dueCells?.map((cell) => dueOn(timeline, cell, day)),
  };
}
