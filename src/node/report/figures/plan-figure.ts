import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { xmlSafe } from "../../../core/text/markup.ts";
import type { Route } from "../../../plan/data.ts";
import type { PlanarPoints } from "../../../problems/tsp/planar.ts";
import { mapOf } from "./map.ts";
import { type Drawing, figure, legend, plot, styleOf } from "./svg.ts";

const MOST_IN_KEY = 9;
const WIDTH = 900;
/** Steps between the ticks of a chart in minutes, which suit other units too. */
const TICK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 1440];

const PAUSE_COLOURS = { break: "#bbb", reload: "#333" };

export interface PlanPicture {
  title: string;
  /** By row, and by group. */
  names: readonly string[];
  groupNames: readonly string[];
  /** A group that stays at home has an empty trip. */
  map: { points: PlanarPoints; trips: number[][] } | undefined;
  days: readonly Route<number>[] | undefined;
  writeTime(time: number): string;
}

function ticksBetween(first: number, last: number): number[] {
  const span = last - first;
  const step = TICK_STEPS.find((each) => span / each <= 7) ?? 1440 * Math.ceil(span / 7 / 1440);
  return Array.from({ length: 9 }, (_, k) => step * (Math.ceil(first / step) + k)).filter((tick) => tick <= last);
}

/** A lane for each group: a line from setting out to being done, its steps as bars, and below them its first load. */
function chartOf({ names, groupNames, writeTime }: PlanPicture, days: readonly Route<number>[]): Drawing {
  const lanes = days.flatMap((day, group) => (day.steps.length > 0 ? { ...day, group } : []));
  const bars = lanes.flatMap(({ steps, group, done }, lane) =>
    steps.map(({ kind, item, start, finish, loads }, at) => ({
      ...{ start, finish, lane, until: steps[at + 1]?.finish ?? done, load: Object.values(loads)[0] ?? 0 },
      colour: kind === "item" ? styleOf(group).colour : PAUSE_COLOURS[kind],
      opacity: kind === "item" ? 0.3 : 0.8,
      name: item === undefined ? "" : xmlSafe(names[item].slice(0, 30)),
    })),
  );
  const [first, last] = lanes.length > 0 ? extentOf(lanes.flatMap(({ depart, done }) => [depart, done])) : [0, 1];
  const span = last - first || 1;
  const ticks = ticksBetween(first, first + span);
  const fullest = Math.max(0, ...bars.map(({ load }) => load));
  const named = bars.filter(
    ({ start, finish, name }) => ((finish - start) / span) * (WIDTH - 150) > 6 * name.length + 4,
  );
  const [top, bottom] = fullest > 0 ? [0.08, 0.56] : [0.08, 0.92];
  type Bar = (typeof bars)[number];
  const within =
    (share: number) =>
    ({ lane }: Bar): number =>
      lane + share;
  const middles = lanes.map((_, lane) => lane + (top + bottom) / 2);
  const rows = Math.max(1, lanes.length);
  return plot({
    ...{ width: WIDTH, height: 58 + (fullest > 0 ? 44 : 32) * rows, marginLeft: 96, marginRight: 54 },
    x: { domain: [first, first + span] },
    y: { domain: [rows, 0] },
    color: { type: "identity" },
    opacity: { type: "identity" },
    marks: [
      Plot.gridX(ticks, { strokeOpacity: 0.1 }),
      Plot.axisX(ticks, { label: "Time", labelAnchor: "center", labelArrow: "none", text: writeTime }),
      Plot.axisY(middles, {
        label: null,
        tickSize: 0,
        text: (_: number, lane: number) => xmlSafe(groupNames[lanes[lane].group].slice(0, 13)),
      }),
      Plot.ruleY(lanes, { y: middles, x1: "depart", x2: "done", strokeOpacity: 0.25 }),
      Plot.rect(bars, {
        x1: "start",
        x2: "finish",
        y1: within(top),
        y2: within(bottom),
        fill: "colour",
        fillOpacity: "opacity",
        stroke: "colour",
      }),
      Plot.rect(fullest > 0 ? bars : [], {
        ...{ x1: "finish", x2: "until", y1: within(0.92), fill: "#888", fillOpacity: 0.35 },
        y2: ({ lane, load }: Bar) => lane + 0.92 - (0.3 * load) / fullest,
      }),
      Plot.text(named, {
        x: ({ start, finish }: Bar) => (start + finish) / 2,
        y: within((top + bottom) / 2),
        text: "name",
        fontSize: 10,
      }),
    ],
  });
}

/** The rounds on a map, and beside it the day of each group. */
export function planFigure(picture: PlanPicture): string {
  const { title, names, groupNames, map, days } = picture;
  const key = (map?.trips ?? []).flatMap((trip, k) =>
    trip.length > 0
      ? { label: groupNames[k].slice(0, 30), dashed: false, ...styleOf(k), symbol: "circle" as const }
      : [],
  );
  const steps = days?.flatMap((day) => day.steps) ?? [];
  const notes = [
    steps.some(({ kind }) => kind === "break") && "Grey bars are breaks.",
    steps.some(({ kind }) => kind === "reload") && "Black bars are reloads.",
    steps.some(({ loads }) => Object.values(loads)[0] > 0) && "The strip below a day shows what is aboard.",
  ];
  const drawings = [
    ...(map ? [mapOf(map.points, map.trips, names, 600)] : []),
    ...(key.length > 1 && key.length <= MOST_IN_KEY ? [legend(key)] : []),
    ...(days ? [chartOf(picture, days)] : []),
  ];
  return figure(title, drawings, notes.filter(Boolean).join(" "));
}
