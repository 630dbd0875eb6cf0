// The stops and the vans as a call of `plan`, and as the code of that call.
import { capacity, type PlanOptions, travel, windows } from "../../src/entries/plan.ts";
import { byRow, Roster } from "../../src/formats/plans/roster.ts";
import { Timeline } from "../../src/formats/plans/times.ts";
import { readTimetable, type Timetable } from "../../src/formats/plans/timetable.ts";
import { axisHeadings } from "../../src/formats/solutions/table.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { listed } from "../../src/spaces/rules/constraints.ts";
import { callText, type Code, listText, literal, objectOf, plain, termsOf, type Written } from "../page/code.ts";
import { columnKeys } from "../page/columns.ts";
import type { Settings } from "./answer.ts";
import type { Vans } from "./state.ts";
import { hasTimes } from "./van-columns.ts";

export interface Stop {
  name: string;
  /** Its row and column among the distances. */
  index?: number;
  load?: number;
  hours?: (number | null)[];
  minutes?: number;
}

export interface RoundsModel {
  /** With the depot, in the order of the tour's stops. */
  all: Stop[];
  stops: Stop[];
  options: PlanOptions<Stop>;
  timeline: Timeline;
  notes: string[];
  code(): Code;
}

/** An empty load or duration counts as 0, as that of an added stop must. The roster's guesses say where. */
function withZeros(roster: Roster, rows: readonly number[], columns: readonly string[]): Roster {
  const cells = roster.rows.map((row) => [...row]);
  const filled = new Roster(roster.headings, cells, roster.names, roster.hasSemicolons);
  for (const key of columns.filter(Boolean)) {
    const column = columnKeys(roster.headings).indexOf(key);
    const empty = rows.filter((row) => !cells[row][column]);
    const zero = rows.some((row) => cells[row][column]?.includes(":")) ? "0:00" : "0";
    for (const row of empty) cells[row][column] = zero;
    if (empty.length > 0)
      filled.guesses.push(`“${key}” is empty for ${listed(empty, (row) => roster.names[row])}, and counts as 0`);
  }
  return filled;
}

function placeOf({ points, metric }: TspProblem, index: number): object {
  if (!points) return { index };
  const axes = axisHeadings({ points, metric });
  return Object.fromEntries(Array.from(points[index], (value, axis) => [axes[axis], value]));
}

function clockOf(
  { duration, start, end }: Timetable,
  perHour: number,
  between?: (a: Stop, b: Stop) => number,
): Written<unknown> {
  return objectOf<unknown>(
    {
      speed: !between && [perHour / 60, `${perHour} / 60`],
      travel: between && [
        (a: Stop, b: Stop) => (60 * between(a, b)) / perHour,
        `(a, b) => (60 * between(a, b)) / ${perHour}`,
      ],
      duration: duration && [(stop: Stop) => stop.minutes, "(stop) => stop.minutes"],
      start: plain(start),
      end: plain(end),
    },
    "  ",
  );
}

export function roundsModel(
  tour: TspProblem,
  table: Roster,
  vans: Vans,
  { seed, maxEvaluations }: Settings,
): RoundsModel {
  const { first: origin, matrix, metric, open } = tour;
  const rows = [...table.rows.keys()].filter((row) => row !== origin);
  const roster = withZeros(table, rows, [vans.load, vans.duration]);
  const limit = vans.capacity === "" ? undefined : Number(vans.capacity);
  // Without a column of loads, a capacity counts stops.
  const load = vans.load ? byRow(rows, roster.numbers("Load", vans.load, rows)) : undefined;
  const timeline = new Timeline();
  if (vans.opens + vans.closes + vans.setOut === "") timeline.form = "times of day";
  const [opens, closes, duration, start] = [vans.opens, vans.closes, vans.duration, vans.setOut].map(
    (text) => text || undefined,
  );
  const times = hasTimes(vans)
    ? readTimetable({ roster, timeline, origin, hasTravel: true }, rows, { opens, closes, duration, start })
    : undefined;
  const all = roster.names.map((name, row): Stop => {
    const own = { load: load?.(row), hours: times?.window?.(row), minutes: times?.duration?.(row) };
    return { name, ...placeOf(tour, row), ...(row !== origin && own) };
  });
  const stops = rows.map((row) => all[row]);
  const between = matrix && ((a: Stop, b: Stop) => matrix[a.index ?? 0][b.index ?? 0]);
  const groups = Number(vans.vans);
  // Left to itself, the shortest plan has one van do it all.
  const isShared = groups > 1 && limit === undefined && !times?.window;
  const share = rows.length / groups;
  const [options, text] = objectOf<unknown>(
    {
      groups: plain(groups),
      size: isShared
        ? plain([Math.floor(share), Math.ceil(share)])
        : !load && limit !== undefined && plain([0, Math.floor(limit)]),
      origin: origin !== undefined && [all[origin], "depot"],
      open: open && plain(true),
      metric: metric !== "great-circle" && plain(metric),
      clock: times && clockOf(times, Number(vans.speed), between),
      costs: termsOf({ distance: [travel(between), between ? "travel(between)" : "travel()"] }),
      rules: termsOf({
        load: load &&
          limit !== undefined && [
            capacity((stop: Stop) => stop.load ?? 0, limit),
            `capacity((stop) => stop.load, ${limit})`,
          ],
        hours: times?.window && [windows((stop: Stop) => stop.hours ?? null), "windows((stop) => stop.hours)"],
      }),
      maxEvaluations: plain(maxEvaluations),
      seed: plain(seed),
    },
    "",
  );
  const code = (): Code => ({
    data: [
      origin !== undefined && `const depot = ${literal(all[origin])};`,
      listText("stops", stops),
      matrix &&
        listText(
          "distances",
          matrix.map((row) => Array.from(row)),
        ),
      matrix && "const between = (a, b) => distances[a.index][b.index];",
    ]
      .filter(Boolean)
      .join("\n"),
    call:
      (times ? "// Times are in minutes: 480 is 8:00.\n" : "") +
      callText("stops", text, ["capacity", "travel", "windows"]),
  });
  const notes = [
    ...roster.guesses,
    ...(isShared ? ["with no capacity and no opening hours, the vans share the stops evenly"] : []),
    ...(load && limit === undefined ? ["the loads are only added up: fill in what a van carries to keep to that"] : []),
  ];
  return { all, stops, options, timeline, notes, code };
}
