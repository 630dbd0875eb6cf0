import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { xmlSafe } from "../../../core/text/markup.ts";
import type { Plan } from "../../../plan/assess.ts";
import type { Times } from "../../../plan/data.ts";
import type { PlanarPoints } from "../../../problems/tsp/planar.ts";
import { mapOf } from "./map.ts";
import { figure, legend, plot, styleOf } from "./svg.ts";

const MOST_IN_KEY = 9;
const WIDTH = 900;
/** Steps between the ticks of a chart in minutes, which suit other units too. */
const TICK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 1440];

/** `trips` has an empty list for a group that stays at home. */
export function roundsFigure(title: string, points: PlanarPoints, trips: number[][], names: readonly string[]): string {
  const key = trips.flatMap((trip, k) =>
    trip.length > 0 ? { label: `group ${k + 1}`, dashed: false, ...styleOf(k), symbol: "circle" as const } : [],
  );
  return figure(title, [
    mapOf(points, trips, names, 600),
    ...(key.length > 1 && key.length <= MOST_IN_KEY ? [legend(key)] : []),
  ]);
}

export function ganttFigure(
  title: string,
  { groups, times = [] }: Plan<number>,
  names: readonly string[],
  write: (time: number) => string,
): string {
  const bars = groups.flatMap((members, group) =>
    members.map((row, k) => ({
      ...times[group][k],
      lane: `group ${group + 1}`,
      colour: styleOf(group).colour,
      name: xmlSafe(names[row].slice(0, 30)),
    })),
  );
  const [first, last] = bars.length > 0 ? extentOf(bars.flatMap(({ start, finish }) => [start, finish])) : [0, 1];
  const span = last - first || 1;
  const step = TICK_STEPS.find((each) => span / each <= 7) ?? 1440 * Math.ceil(span / 7 / 1440);
  const ticks = Array.from({ length: 9 }, (_, k) => step * (Math.ceil(first / step) + k)).filter(
    (tick) => tick <= last,
  );
  const named = bars.filter(
    ({ start, finish, name }) => ((finish - start) / span) * (WIDTH - 130) > 6 * name.length + 4,
  );
  const lanes = [...new Set(bars.map(({ lane }) => lane))];
  const drawing = plot({
    ...{ width: WIDTH, height: 58 + 32 * Math.max(1, lanes.length), marginLeft: 76, marginRight: 54 },
    x: { domain: [first, first + span] },
    y: { domain: lanes, type: "band" },
    color: { type: "identity" },
    marks: [
      Plot.gridX(ticks, { strokeOpacity: 0.1 }),
      Plot.axisX(ticks, { label: "Time", labelAnchor: "center", labelArrow: "none", text: write }),
      Plot.axisY({ label: null, tickSize: 0 }),
      Plot.barX(bars, { x1: "start", x2: "finish", y: "lane", fill: "colour", fillOpacity: 0.3, stroke: "colour" }),
      Plot.text(named, {
        x: ({ start, finish }: Times) => (start + finish) / 2,
        y: "lane",
        text: "name",
        fontSize: 10,
      }),
    ],
  });
  return figure(title, [drawing]);
}
