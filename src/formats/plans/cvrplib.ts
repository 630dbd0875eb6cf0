import { checkInteger, checkNumber } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { MOST_GROUPS, MOST_ITEMS, sumOf } from "../../plan/data.ts";
import { capacity } from "../../plan/terms/capacity.ts";
import { travel } from "../../plan/terms/travel.ts";
import { windows } from "../../plan/terms/windows.ts";
import type { Matrix } from "../../problems/matrix.ts";
import { needIn, readDimension, tourIn } from "../benchmarks/tsplib.ts";
import { type Entry, looksLikeTsplib, outlineOf, wordOf } from "../benchmarks/tsplib-outline.ts";
import { atLine, FileError, unsettled } from "../faults.ts";
import { cure } from "../remarks.ts";
import { HEAD, type Lines } from "../text/lines.ts";
import { NumberStream } from "../text/number-stream.ts";
import {
  type Convention,
  distanceAmong,
  enoughVans,
  othersThan,
  type PlanFile,
  type RoutingHints,
} from "./instance.ts";

const KEYWORDS = /^(CAPACITY|VEHICLES|DISTANCE|SERVICE_TIME|(DEMAND|DEPOT|TIME_WINDOW|SERVICE_TIME)_SECTION)$/;
/** Sets whose published costs are not rounded, though they say EUC_2D. */
const UNROUNDED_SETS = /^(tai\d|CMT\d|Golden|Li_)/i;
/** Sets whose published solutions use just the vans that the name counts. For X it is only the least. */
const FIXED_FLEET = /^[ABEFMP]-n\d+-k(\d+)/;
/** Where depots lie nearer than this to their customers, rounding leaves little of the legs. */
const LEAST_ROUNDED_REACH = 10;

/** So many numbers after the id of each node. */
function readSection({ body }: Entry, n: number, width: number, what: string): number[][] {
  const stream = new NumberStream(body);
  const rows = new Array<number[]>(n);
  for (let count = 0; count < n; count++) {
    const id = stream.next("a node's id");
    atLine(stream, () => checkInteger("a node's id", id, 1, n));
    if (id - 1 in rows) throw new FileError(stream.number, `node ${id} has two ${what}s`);
    rows[id - 1] = Array.from({ length: width }, () => stream.next(`a ${what}`));
  }
  stream.finish(`the ${what}s of ${n} nodes`);
  return rows;
}

function readDepot({ body }: Entry, n: number): number {
  const stream = new NumberStream(body);
  const depot = stream.next("the depot");
  const more = [...body].reduce((count, line) => count + line.fieldCount, -1);
  if (more > 1 || (more === 1 && stream.next("-1") !== -1))
    throw new FileError(stream.number, "several depots are not supported");
  return atLine(stream, () => checkInteger("the depot", depot, 1, n)) - 1;
}

function conventionOf(entries: Map<string, Entry>, name: string, points: Matrix, depot: number): Convention {
  const statesDecimals = /^\D*\d+\.\d+\W*$|value\W*\d+\.\d*[1-9]/i.test(entries.get("COMMENT")?.line.text ?? "");
  if (entries.has("TIME_WINDOW_SECTION")) return "cut to one decimal";
  if (statesDecimals || UNROUNDED_SETS.test(name)) return "exact";
  const reach = sumOf(points, ([x, y]) => Math.hypot(x - points[depot][0], y - points[depot][1])) / points.length;
  if (reach >= LEAST_ROUNDED_REACH || points.flat().every(Number.isInteger)) return "rounded";
  throw unsettled(
    "EUC_2D would round away most of its legs",
    cure("metric", "euclidean", "to keep them"),
    cure("metric", "EUC_2D"),
  );
}

/** TSPLIB with loads, and perhaps with time windows. Undefined for a file of another type. */
export function readCvrplib(lines: Lines, hints: RoutingHints): PlanFile | undefined {
  const type = lines
    .head(HEAD)
    .map(({ text }) => /^TYPE\s*:?\s*(\w*VRP\w*)/i.exec(text)?.[1])
    .find(Boolean);
  if (!type || !looksLikeTsplib(lines)) return undefined;
  if (!/^(A?C)?VRP(TW)?$/i.test(type))
    throw new InputError(`TYPE ${quote(type)} is not supported, only CVRP and VRPTW`);
  const { entries, fault } = outlineOf(
    lines,
    (key, entry) => key === "DIMENSION" && readDimension(entry, MOST_ITEMS + 1),
    KEYWORDS,
  );
  if (fault) throw fault;
  const need = needIn(entries, lines);
  const numberOf = (key: string): number | undefined => {
    const entry = entries.get(key);
    return entry && atLine(entry.line, () => checkNumber(key, new NumberStream(entry.body).next(`the ${key}`), 0));
  };
  const { name = "", n, matrix, points = [], display, metric } = tourIn(entries, lines, hints);
  const loads = readSection(need("DEMAND_SECTION"), n, 1, "demand").flat();
  const depot = readDepot(need("DEPOT_SECTION"), n);
  const limit = numberOf("CAPACITY") || Number(need("CAPACITY").line.text);
  // Files say that there is no limit with 0, or with a row of nines.
  if (!/^(0|9{5,})(\.0*)?$/.test(entries.get("DISTANCE")?.line.text ?? "0"))
    throw new FileError(need("DISTANCE").line.number, "a limit on DISTANCE is not supported");
  const convention =
    !hints.metric && wordOf(need("EDGE_WEIGHT_TYPE")) === "EUC_2D"
      ? conventionOf(entries, name, points, depot)
      : undefined;
  const distance = matrix
    ? (from: number, to: number) => matrix[from][to]
    : distanceAmong(points, convention ?? "exact", convention ? undefined : metric);
  const hours =
    /TW/i.test(type) || entries.has("TIME_WINDOW_SECTION")
      ? readSection(need("TIME_WINDOW_SECTION"), n, 2, "window")
      : undefined;
  const services = entries.has("SERVICE_TIME_SECTION")
    ? readSection(need("SERVICE_TIME_SECTION"), n, 1, "service time").flat()
    : [];
  const service = numberOf("SERVICE_TIME") ?? 0;
  const [stated, named] = hints.groups ? [] : [numberOf("VEHICLES"), Number(FIXED_FLEET.exec(name)?.[1]) || undefined];
  const most = Math.min(n - 1, MOST_GROUPS) || 1;
  return {
    format: "CVRPLIB",
    name,
    customers: othersThan(depot, n),
    points: matrix ? display : points,
    loads,
    guesses: [
      ...(convention && convention !== "rounded" ? [`its distances are ${convention}, as in its published costs`] : []),
      ...(named ? [`it uses just the ${named} vans that its name counts, as its published solutions do`] : []),
    ],
    options: {
      groups: named ?? Math.min(most, stated || (hours ? most : enoughVans(loads, limit))),
      size: named && [1, Infinity],
      origin: depot,
      clock: hours && {
        travel: distance,
        duration: (node) => services[node] ?? service,
        start: hours[depot][0],
        end: hours[depot][1],
      },
      costs: { length: travel(distance) },
      rules: {
        capacity: capacity((node) => loads[node], limit),
        ...(hours && { windows: windows((node: number) => hours[node]) }),
      },
    },
  };
}
