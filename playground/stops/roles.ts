// The role of each column of a table of stops, and what follows when the user picks another.
import { columnCalled, labelOf } from "../../src/formats/columns.ts";
import { hintsFor } from "../../src/formats/parse-problem.ts";
import { isSpherical } from "../../src/problems/tsp/distances/points.ts";
import type { ColumnView } from "../page/column-fields.ts";
import { columnKeys } from "../page/columns.ts";
import type { Glimpse } from "./attempt.ts";
import { type Upload, VAN_COLUMNS, type Vans } from "./state.ts";
import { isEditable, nameColumnOf, type Stops, tourIn } from "./stops.ts";
import { suggestedColumns } from "./van-columns.ts";

const UNUSED = { "": "not used" };
const NAME = { name: "name" };
const AXES = { lat: "latitude", lon: "longitude", x: "x", y: "y" };
const OF_VANS = {
  load: "load",
  opens: "opens",
  closes: "closes",
  hours: "opening hours",
  duration: "stop time",
  fine: "cost if left out",
};
const PARTNERS: Record<string, string> = { lat: "lon", lon: "lat", x: "y", y: "x" };
/** A matrix has a column for each stop. */
const MOST_SHOWN = 60;

/** By role, from 0: the columns that the reader needs. */
type Placed = Record<string, number>;

function placedIn({ read, state }: Stops): Placed {
  const roles = isSpherical(tourIn(read?.problem)?.metric) ? ["lat", "lon"] : ["x", "y", "z"];
  const axes = (read?.axes?.columns ?? []).map((column, k) => [roles[k], column]);
  return { ...Object.fromEntries(axes), name: nameColumnOf(read, state.file) };
}

function placedBy({ options }: Upload, { headings }: Glimpse): Placed {
  try {
    const { columns } = hintsFor(options);
    return Object.fromEntries(
      Object.entries(columns).map(([role, name]) => [role, columnCalled(String(name), headings)]),
    );
  } catch {
    // The reader has refused these too.
    return {};
  }
}

function vanRoleOf(vans: Partial<Vans>, key: string): string | undefined {
  return vans.opens === key && vans.closes === key ? "hours" : VAN_COLUMNS.find((role) => vans[role] === key);
}

function viewsOf({ headings, rows }: Glimpse, placed: Placed, choices: ColumnView["choices"]): ColumnView[] {
  const labels = Array.from({ length: Math.max(headings.length, rows[0]?.length ?? 0) }, (_, column) =>
    labelOf({ headings: [...headings] }, column),
  );
  return columnKeys(labels).map((key, column) => {
    const [role = "", second] = Object.keys(placed).filter((each) => placed[each] === column);
    const view = { key, heading: labels[column], sample: rows.find((cells) => cells[column])?.[column] ?? "", role };
    if (second || role === "z") return { ...view, choices: { [role]: second ? "coordinates" : "z" } };
    if (role === "name") return { ...view, choices: { ...UNUSED, ...NAME } };
    return { ...view, choices: role === "" ? choices : AXES };
  });
}

/** `glimpse` is of the pending file, if there is one. */
export function columnViews(stops: Stops, glimpse: Glimpse | undefined): ColumnView[] {
  const { read, state } = stops;
  if (state.pending)
    return glimpse
      ? viewsOf(glimpse, placedBy(state.pending, glimpse), { ...UNUSED, ...NAME, ...AXES }).slice(0, MOST_SHOWN)
      : [];
  if (!read?.items || !isEditable(read)) return [];
  const { headings, cellsOf } = read.items;
  const rows = Array.from({ length: Math.min(read.problem.n, 20) }, (_, row) => cellsOf(row));
  const choices = { ...UNUSED, ...(read.axes && NAME), ...OF_VANS, ...(read.axes?.columns.length && AXES) };
  const suggested = suggestedColumns(read);
  const isTaken = (role: string): boolean =>
    (role === "hours" ? state.vans.opens + state.vans.closes : state.vans[role as "load"]) !== "";
  return viewsOf({ headings, rows }, placedIn(stops), choices).map((view) => {
    const [role, offered] = [state.vans, suggested].map((vans) => vanRoleOf(vans, view.key));
    if (role) return { ...view, role, choices: { ...UNUSED, ...OF_VANS } };
    return { ...view, offered: offered && view.role === "" && !isTaken(offered) ? offered : undefined };
  });
}

export const isOfVans = (role: string): boolean => role in OF_VANS;

/** A role passes from the column that had it to this one, which gives up its own. */
export function withVanRole(vans: Vans, key: string, role: string): Vans {
  const taken = role === "hours" ? ["opens", "closes"] : [role];
  const freed = VAN_COLUMNS.filter((each) => taken.includes(each)).map((each) => vans[each]);
  const columnOf = (each: (typeof VAN_COLUMNS)[number]): string => {
    if (taken.includes(each)) return key;
    return [key, ...freed].includes(vans[each]) ? "" : vans[each];
  };
  return { ...vans, ...Object.fromEntries(VAN_COLUMNS.map((each) => [each, columnOf(each)])) };
}

/** The reader's options once a column is the name, a coordinate, or no longer the name. */
export function withReaderRole(
  stops: Stops,
  glimpse: Glimpse | undefined,
  column: number,
  role: string,
): Upload["options"] {
  const { pending, file } = stops.state;
  const before = pending && glimpse ? placedBy(pending, glimpse) : placedIn(stops);
  const { options } = (pending ?? file) as Upload;
  const { name = -1, ...axes } = before;
  const textOf = (placed: Placed): string =>
    Object.entries(placed)
      .map(([each, at]) => `${each}=${at < 0 ? "none" : at + 1}`)
      .join();
  if (!(role in AXES)) {
    // Coordinates that their headings name are left to those.
    const byHand = Object.keys(hintsFor(options).columns).some((each) => each in AXES);
    const ordered =
      axes.lat !== undefined && axes.lat === axes.lon && /lon.*lat/.test(String(options.columns))
        ? { lon: axes.lon, lat: axes.lat }
        : axes;
    return { columns: textOf({ ...(byHand && ordered), name: role === "name" ? column : -1 }) };
  }
  const held = Object.values(axes);
  // A coordinate that changes its role leaves the other role to the other coordinate.
  const other = held.includes(column) ? held.find((at) => at !== column) : axes[PARTNERS[role]];
  const placed = {
    [role]: column,
    ...(other !== undefined && { [PARTNERS[role]]: other }),
    ...(name >= 0 && name !== column && { name }),
  };
  const isPlane = role === "x" || role === "y";
  const onPlane = options.metric && options.metric !== "great-circle" ? options.metric : "euclidean";
  return { columns: textOf(placed), metric: isPlane ? onPlane : undefined };
}
