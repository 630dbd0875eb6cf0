import { InputError, quote } from "../../core/errors.ts";
import { MOST_GROUPS, MOST_ITEMS, sumOf } from "../../plan/data.ts";
import type { ModelOptions } from "../../plan/options.ts";
import { allowed } from "../../plan/terms/allowed.ts";
import { atMost } from "../../plan/terms/at-most.ts";
import { capacity } from "../../plan/terms/capacity.ts";
import { groupsUsed } from "../../plan/terms/groups-used.ts";
import { skipped } from "../../plan/terms/skipped.ts";
import { travel } from "../../plan/terms/travel.ts";
import { windows } from "../../plan/terms/windows.ts";
import { workingTime } from "../../plan/terms/working-time.ts";
import type { Matrix } from "../../problems/matrix.ts";
import { readDimension, tourIn } from "../benchmarks/tsplib.ts";
import { type Entry, looksLikeTsplib, outlineOf, wordOf } from "../benchmarks/tsplib-outline.ts";
import { FileError, unsettled } from "../faults.ts";
import { cure } from "../remarks.ts";
import { HEAD, type Lines } from "../text/lines.ts";
import { type Convention, distanceAmong, enoughVans, type PlanFile, type RoutingHints } from "./instance.ts";
import { Sections } from "./vrplib-sections.ts";
import { kindsOfVans, listedVans, neededVans, type Van } from "./vrplib-vans.ts";

const HEADERS = "CAPACITY|VEHICLES|VEHICLES_MAX_(DURATION|RELOADS)|DISTANCE|SERVICE_TIME";
const OF_NODES = "DEMAND|DEPOT|TIME_WINDOW|SERVICE_TIME|RELEASE_TIME|PRIZE";
const OF_VANS = "CAPACITY|VEHICLES_(FIXED_COST|UNIT_DISTANCE_COST|DEPOT|RELOAD_DEPOT|ALLOWED_CLIENTS)";
const KEYWORDS = new RegExp(`^(${HEADERS}|(${OF_NODES}|${OF_VANS})_SECTION)$`);
const TYPES = /^(A?C|HF|MD|SD|MT|PC)?VRP(TWR?)?$/i;
/** Mixed fleets, several depots, and sites that only some vans serve. */
const UNROUNDED_TYPES = /^(HF|MD|SD)/i;
/** Sets whose published costs are not rounded, though they say EUC_2D. */
const UNROUNDED_SETS = /^(tai\d|CMT\d|Golden|Li_)/i;
/** Sets whose published solutions use just the vans that the name counts. For X it is only the least. */
const FIXED_FLEET = /^[ABEFMP]-n\d+-k(\d+)/;
/** Where depots lie nearer than this to their customers, rounding leaves little of the legs. */
const LEAST_ROUNDED_REACH = 10;

type Options = ModelOptions<number>;
type Distance = (from: number, to: number) => number;

function conventionOf(entries: Map<string, Entry>, name: string, points: Matrix, depot: number): Convention {
  const statesDecimals = /^\D*\d+\.\d+\W*$|value\W*\d+\.\d*[1-9]/i.test(entries.get("COMMENT")?.line.text ?? "");
  if (UNROUNDED_TYPES.test(entries.get("TYPE")?.line.text ?? "")) return "exact";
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

interface Nodes {
  readonly count: number;
  readonly depots: number[];
  readonly loads: number[];
  readonly isTimed: boolean;
  readonly distance: Distance;
}

type Fleet = Pick<PlanFile, "guesses" | "vans"> & { options: Options };

function equalVans(sections: Sections, nodes: Nodes, name: string, hints: RoutingHints): Fleet {
  const { count, depots, loads, isTimed, distance } = nodes;
  const limit = sections.number("CAPACITY") || Number(sections.need("CAPACITY").line.text);
  const named = (!hints.groups && Number(FIXED_FLEET.exec(name)?.[1])) || undefined;
  const stated = hints.groups ? undefined : sections.number("VEHICLES");
  const most = Math.min(count - 1, MOST_GROUPS) || 1;
  return {
    guesses: named ? [`it uses just the ${named} vans that its name counts, as its published solutions do`] : [],
    options: {
      groups: named ?? Math.min(most, stated || (isTimed ? most : enoughVans(loads, limit))),
      size: named && [1, Infinity],
      origin: depots[0],
      costs: { length: travel(distance) },
      rules: { capacity: capacity((node) => loads[node], limit) },
    },
  };
}

function ownVans(sections: Sections, { loads, isTimed, distance }: Nodes, listed: Van[], hints: RoutingHints): Fleet {
  if (hints.groups) throw new InputError("it lists its vans one by one, so --groups does not apply");
  const kept = neededVans(listed, loads, isTimed);
  const vans = kept.map((van) => listed[van]);
  const served = vans.map((van) => new Set(van.allowed));
  const reloads = { at: (van: number) => vans[van].reloadsAt ?? 0, most: sections.number("VEHICLES_MAX_RELOADS") };
  return {
    vans: { kinds: kindsOfVans(listed), kept, reloadDepots: vans.map(({ reloadsAt }) => reloadsAt) },
    options: {
      groups: vans.length,
      origin: (van) => vans[van].depot,
      reloads: vans[0].reloadsAt === undefined ? undefined : reloads,
      costs: {
        length: travel(distance, (van: number) => vans[van].rate),
        ...(vans.some(({ fee }) => fee !== 0) && { vans: groupsUsed((van: number) => vans[van].fee) }),
      },
      rules: {
        capacity: capacity({ delivered: (node) => loads[node] }, (van: number) => vans[van].limit),
        ...(vans[0].allowed && { sites: allowed((node: number, van: number) => served[van].has(node)) }),
      },
    },
  };
}

function withTimes(sections: Sections, { count, distance }: Nodes, options: Options): Options {
  const hours = sections.rows("TIME_WINDOW_SECTION", count, 2, "window");
  const services = sections.column("SERVICE_TIME_SECTION", count, "service time");
  const releases = sections.column("RELEASE_TIME_SECTION", count, "release time");
  const [service, longest] = [sections.number("SERVICE_TIME") ?? 0, sections.number("VEHICLES_MAX_DURATION")];
  const { origin } = options;
  const shiftOf = (van: number): number[] => hours[(typeof origin === "function" ? origin(van) : origin) as number];
  return {
    ...options,
    clock: {
      travel: distance,
      duration: (node) => services?.[node] ?? service,
      start: (van) => shiftOf(van)[0],
      end: (van) => shiftOf(van)[1],
      ready: releases && ((node) => releases[node]),
    },
    rules: {
      ...options.rules,
      windows: windows((node: number) => hours[node]),
      ...(longest !== undefined && { shift: atMost(workingTime(), longest) }),
    },
  };
}

function sectionsOf(lines: Lines): Sections {
  const { entries, fault } = outlineOf(
    lines,
    (key, entry) => key === "DIMENSION" && readDimension(entry, MOST_ITEMS + 1),
    KEYWORDS,
  );
  if (fault) throw fault;
  const limit = entries.get("DISTANCE")?.line;
  // Files say that there is no limit with 0, or with a row of nines.
  if (limit && !/^(0|9{5,})(\.0*)?$/.test(limit.text))
    throw new FileError(limit.number, "a limit on DISTANCE is not supported");
  return new Sections(entries, lines);
}

/** TSPLIB with loads, and perhaps with time windows and what PyVRP's dialect adds. Undefined for a file of another type. */
export function readCvrplib(lines: Lines, hints: RoutingHints): PlanFile | undefined {
  const type = lines
    .head(HEAD)
    .map(({ text }) => /^TYPE\s*:?\s*(\w*VRP\w*)/i.exec(text)?.[1])
    .find(Boolean);
  if (!type || !looksLikeTsplib(lines)) return undefined;
  if (!TYPES.test(type))
    throw new InputError(
      `TYPE ${quote(type)} is not supported, only CVRP, VRPTW, and their kinds HF, MD, SD, MT and PC`,
    );
  const sections = sectionsOf(lines);
  const { entries } = sections;
  const { name = "", n, matrix, points = [], display, metric } = tourIn(entries, lines, hints);
  const loads = sections.rows("DEMAND_SECTION", n, 1, "demand").flat();
  const depots = sections.depots(n, /^SD/i.test(type));
  const isByConvention = !hints.metric && wordOf(sections.need("EDGE_WEIGHT_TYPE")) === "EUC_2D";
  const convention = isByConvention ? conventionOf(entries, name, points, depots[0]) : undefined;
  const distance: Distance = matrix
    ? (from, to) => matrix[from][to]
    : distanceAmong(points, convention ?? "exact", convention ? undefined : metric);
  const isTimed = /TW/i.test(type) || [...entries.keys()].some((key) => /WINDOW|RELEASE|DURATION/.test(key));
  const nodes = { count: n, depots, loads, isTimed, distance };
  const listed = listedVans(sections, n, depots);
  const fleet = listed ? ownVans(sections, nodes, listed, hints) : equalVans(sections, nodes, name, hints);
  const options = isTimed ? withTimes(sections, nodes, fleet.options) : fleet.options;
  const prizes = sections.column("PRIZE_SECTION", n, "prize");
  const ofDistances =
    (convention ?? "rounded") === "rounded" ? [] : [`its distances are ${convention}, as in its published costs`];
  return {
    ...{ format: "CVRPLIB", name, loads, vans: fleet.vans },
    customers: [...loads.keys()].filter((node) => !depots.includes(node)),
    points: matrix ? display : points,
    guesses: [...ofDistances, ...(fleet.guesses ?? [])],
    options: prizes
      ? { ...options, costs: { ...options.costs, missed: skipped((node: number) => prizes[node]) } }
      : options,
  };
}
