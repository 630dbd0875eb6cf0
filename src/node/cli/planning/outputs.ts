import { InputError } from "../../../core/errors.ts";
import { sameHeading } from "../../../formats/columns.ts";
import { writeJson } from "../../../formats/documents/json-text.ts";
import { OWN_PREFIX } from "../../../formats/items.ts";
import { formatRoutes } from "../../../formats/plans/routes.ts";
import { lineThrough } from "../../../formats/solutions/geojson.ts";
import { wrapLongitude } from "../../../formats/stops/degrees.ts";
import { toCsv } from "../../../formats/text/csv.ts";
import type { Plan } from "../../../plan/assess.ts";
import type { PlanResult } from "../../../plan/run.ts";
import { isOrdered } from "../../../plan/terms/index.ts";
import { planarPoints } from "../../../problems/tsp/planar.ts";
import type { Job, PlanFlags } from "./job.ts";

const ENDINGS = ["csv", "tsv", "json", "geojson", "sol"];
const TIME_KEYS = ["arrive", "start", "finish"] as const;

const endingOf = (path: string): string => (/\.(\w+)$/.exec(path)?.[1] ?? "csv").toLowerCase();

export function checkPlanOutputs({ tour, isBenchmark, tabulated }: Job, { out, plot }: PlanFlags): void {
  const ending = endingOf(out ?? "");
  if (!ENDINGS.includes(ending))
    throw new InputError(`--out cannot write .${ending}: name it ${ENDINGS.map((each) => `.${each}`).join(", ")}`);
  if (ending === "geojson" && tour?.metric !== "great-circle")
    throw new InputError("GeoJSON needs stops with latitudes and longitudes");
  if (ending === "sol" && !isBenchmark)
    throw new InputError("a .sol goes with a routing benchmark: for a table, write .csv");
  if (plot !== undefined && !(tour && planarPoints(tour)) && !tabulated.data.clock)
    throw new InputError("--plot draws rounds on a map or times as a chart, and this plan has neither");
}

/** Every row whole, with its group from 1; where order matters, also with its position and times, and in that order. */
function rowsOf(
  { roster, tabulated, timeline }: Job,
  { groups, times }: Plan<number>,
): { headings: string[]; rows: Map<number, (string | number)[]> } {
  const hasOrder = isOrdered(tabulated.data);
  const own = ["group", ...(hasOrder ? ["position"] : []), ...(times ? TIME_KEYS : [])];
  const visits = new Map(
    groups.flatMap((members, group) =>
      members.map(
        (row, k) =>
          [row, [group + 1, k + 1, ...TIME_KEYS.map((key) => timeline.write(times?.[group][k][key] ?? NaN))]] as const,
      ),
    ),
  );
  const order = new Set([...(hasOrder ? visits.keys() : []), ...roster.rows.keys()]);
  const cellsOf = (row: number): (string | number)[] => [
    ...roster.headings.map((_, k) => roster.rows[row][k] ?? ""),
    ...own.map((_, k) => visits.get(row)?.[k] ?? ""),
  ];
  const headings = [...roster.headings];
  for (let name of own) {
    while (headings.some((heading) => sameHeading(heading, name))) name = OWN_PREFIX + name;
    headings.push(name);
  }
  return { headings, rows: new Map(Array.from(order, (row) => [row, cellsOf(row)])) };
}

/** The rows along a group's trip, with its origin. */
export function tripOf({ origin, tabulated }: Job, members: readonly number[]): number[] {
  const stops = origin === undefined ? [...members] : [origin, ...members];
  return tabulated.data.isOpen ? stops : [...stops, stops[0]];
}

function geoJsonOf(job: Job, plan: Plan<number>): string {
  const { headings, rows } = rowsOf(job, plan);
  const positionOf = (row: number): number[] => {
    const [lat, lon] = job.tour?.points?.[row] ?? [];
    return [lon === 180 ? lon : wrapLongitude(lon), lat];
  };
  const feature = (properties: object, geometry: object): string =>
    writeJson({ type: "Feature", properties, geometry });
  const points = Array.from(rows, ([row, cells]) =>
    feature(Object.fromEntries(headings.map((heading, k) => [heading, cells[k]])), {
      type: "Point",
      coordinates: positionOf(row),
    }),
  );
  const lines = plan.groups.flatMap((members, group) => {
    const trip = members.length > 0 ? tripOf(job, members) : [];
    return trip.length > 1 ? feature({ group: group + 1 }, lineThrough(trip.map(positionOf), true)) : [];
  });
  return `{"type":"FeatureCollection","features":[\n${[...points, ...lines].join(",\n")}\n]}\n`;
}

/** The result, with the items as their rows from 0, and their names beside them. */
export function jsonOf({ name, roster }: Job, result: PlanResult<number>): string {
  return JSON.stringify({
    problem: name,
    ...result,
    names: result.groups.map((members) => members.map((row) => roster.names[row])),
    guesses: roster.guesses,
  });
}

export function fileOf(job: Job, result: PlanResult<number>, path: string): string {
  const ending = endingOf(path);
  if (ending === "json") return `${jsonOf(job, result)}\n`;
  if (ending === "geojson") return geoJsonOf(job, result);
  if (ending === "sol")
    return formatRoutes(
      result.groups.map((members) => members.map((row) => Number(job.roster.names[row]) - 1)),
      result.value,
    );
  const { headings, rows } = rowsOf(job, result);
  return toCsv([headings, ...rows.values()], ending === "tsv" ? "\t" : ",");
}
