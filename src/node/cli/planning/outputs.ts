import { InputError } from "../../../core/errors.ts";
import { isObject, writeJson } from "../../../formats/documents/json-text.ts";
import type { Numbering } from "../../../formats/plans/instance.ts";
import { formatRoutes } from "../../../formats/plans/routes.ts";
import type { Roster } from "../../../formats/rosters/roster.ts";
import { type Added, type AddedCell, csvWith, freeHeadings, tableWith } from "../../../formats/rosters/write.ts";
import { lineThrough } from "../../../formats/solutions/geojson.ts";
import { wrapLongitude } from "../../../formats/stops/degrees.ts";
import type { Plan } from "../../../plan/assess.ts";
import type { Route } from "../../../plan/data.ts";
import type { PlanResult } from "../../../plan/run.ts";
import { planarPoints } from "../../../problems/tsp/planar.ts";
import type { Job, PlanFlags } from "./job.ts";
import { aboardCalled, writeLoad } from "./print-plan.ts";

const ENDINGS = ["csv", "tsv", "xlsx", "json", "geojson", "sol"];
const TIME_KEYS = ["arrive", "start", "finish"] as const;

const endingOf = (path: string): string => (/\.(\w+)$/.exec(path)?.[1] ?? "csv").toLowerCase();

const asCell = (text: string): AddedCell =>
  String(Number(text)) === text && text.length < 16 && /\d$/.test(text) ? Number(text) : text;

export function checkPlanOutputs({ tour, numbering, tabulated }: Job, { out, plot }: PlanFlags): void {
  const ending = endingOf(out ?? "");
  if (!ENDINGS.includes(ending))
    throw new InputError(`--out cannot write .${ending}: name it ${ENDINGS.map((each) => `.${each}`).join(", ")}`);
  if (ending === "geojson" && tour?.metric !== "great-circle")
    throw new InputError("GeoJSON needs stops with latitudes and longitudes");
  if (ending === "sol" && !numbering)
    throw new InputError("a .sol goes with a routing benchmark: for a table, write .csv");
  if (plot !== undefined && !(tour && planarPoints(tour)) && !tabulated.data.clock)
    throw new InputError("--plot draws rounds on a map or times as a chart, and this plan has neither");
}

/** For each item of a route: what is aboard after it, and the breaks and reloads that follow it. The first also has those before it. */
function besideItems({ writeTime }: Job, { steps }: Route<number>): { loads: number[]; pauses: string[] }[] {
  const beside = steps.flatMap(({ kind, loads }) =>
    kind === "item" ? { loads: Object.values(loads), pauses: [] as string[] } : [],
  );
  let at = -1;
  for (const { kind, start, finish } of steps) {
    const span = finish > start ? ` ${writeTime(start)} to ${writeTime(finish)}` : "";
    if (kind === "item") at++;
    else beside[Math.max(0, at)].pauses.push(`${kind}${span}${at < 0 ? ", before it" : ""}`);
  }
  return beside;
}

/** The group of each row, from 1 or by its name; where order matters also its position, times and loads, and in that order. */
function addedTo(job: Job, { groups, times, routes }: Plan<number>): Added {
  const { roster, tabulated, writeTime, hasTravel } = job;
  const hasOrder = tabulated.data.isOrdered;
  const steps = routes?.flatMap((route) => route.steps) ?? [];
  const hasPauses = steps.some(({ kind }) => kind !== "item");
  const headings = [
    "group",
    ...(hasOrder ? ["position"] : []),
    ...(times ? TIME_KEYS : []),
    ...(times && hasTravel ? ["group leaves", "group done"] : []),
    ...Object.keys(steps[0]?.loads ?? {}).map(aboardCalled),
    ...(hasPauses ? ["then"] : []),
  ];
  const visits = new Map(
    groups.flatMap((members, group) => {
      const route = routes?.[group];
      const beside = route && besideItems(job, route);
      return members.map((row, k) => {
        const own = times ? TIME_KEYS.map((key) => times[group][k][key]) : [];
        if (route && times && hasTravel) own.push(route.depart, route.done);
        const { loads = [], pauses = [] } = beside?.[k] ?? {};
        const cells = [...own.map(writeTime), ...loads.map(writeLoad)].map(asCell);
        return [row, [job.groups[group].name ?? group + 1, k + 1, ...cells, pauses.join("; ")]] as const;
      });
    }),
  );
  const order = new Set([...(hasOrder ? visits.keys() : []), ...roster.rows.keys()]);
  return { headings, rows: Array.from(order, (row) => [row, headings.map((_, k) => visits.get(row)?.[k] ?? "")]) };
}

/** The rows along each group's trip, with its depots. It is empty for a group that stays at home. */
export function tripsOf(job: Job, { groups, routes }: Plan<number>): number[][] {
  return groups.map((members, group) => {
    const { origin, destination, reloadsAt = origin } = job.groups[group];
    const visits =
      routes?.[group].steps.flatMap(({ kind, item }) => (kind === "reload" ? reloadsAt : item) ?? []) ?? members;
    const end = job.tabulated.data.isOpen ? undefined : (destination ?? origin ?? members[0]);
    return members.length === 0 ? [] : [origin, ...visits, end].filter((row) => row !== undefined);
  });
}

function geoJsonOf(job: Job, plan: Plan<number>): string {
  const { roster, items } = job;
  const added = addedTo(job, plan);
  const keys = freeHeadings(roster, added.headings);
  const source = items?.geoJson;
  const positionOf = (row: number): number[] => {
    const [lat, lon] = job.tour?.points?.[row] ?? [];
    return [lon === 180 ? lon : wrapLongitude(lon), lat];
  };
  const feature = (properties: object, geometry: object): string =>
    writeJson({ type: "Feature", properties, geometry });
  const points = added.rows.map(([row, cells]) => {
    const kept = source?.features[source.featureOf[row]];
    const own = kept
      ? kept.properties
      : (items?.recordOf?.(row) ??
        Object.fromEntries(roster.headings.map((heading, k) => [heading, roster.rows[row][k] ?? ""])));
    const properties = {
      ...(own as object),
      ...Object.fromEntries(keys.map((key, k) => [key, cells[k] === "" ? null : cells[k]])),
    };
    const isPoint = isObject(kept?.geometry) && kept.geometry.type === "Point";
    const geometry = isPoint ? kept.geometry : { type: "Point", coordinates: positionOf(row) };
    return writeJson({ type: "Feature", ...kept, properties, geometry });
  });
  const placed = new Set(source?.featureOf);
  const others = source?.features.filter((_, index) => !placed.has(index)).map(writeJson) ?? [];
  const lines = tripsOf(job, plan).flatMap((trip, group) =>
    trip.length > 1
      ? feature({ group: job.groups[group].name ?? group + 1 }, lineThrough(trip.map(positionOf), true))
      : [],
  );
  return `${writeJson({ type: "FeatureCollection", ...source?.members }).slice(0, -1)},"features":[\n${[...points, ...others, ...lines].join(",\n")}\n]}\n`;
}

/** The result, with the items as their rows from 0, and their names beside them. */
export function jsonOf({ name, roster, groups, guesses }: Job, result: PlanResult<number>): string {
  return JSON.stringify({
    problem: name,
    ...result,
    names: result.groups.map((members) => members.map((row) => roster.names[row])),
    groupNames: groups[0].name === undefined ? undefined : groups.map((group) => group.name),
    guesses,
  });
}

/** Numbers become numbers where that loses nothing, as it would of 007. */
async function workbookOf(roster: Roster, added: Added): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import("write-excel-file/universal");
  const hasCommas = roster.hasDecimalCommas;
  const typed = (cell: AddedCell): AddedCell | null => {
    const number = asCell(
      hasCommas ? String(cell).replace(/[.,]/, (mark) => (mark === "," ? "." : ",")) : String(cell),
    );
    if (typeof cell === "number" || cell === "") return cell === "" ? null : cell;
    return typeof number === "number" ? number : cell;
  };
  const blob = await writeWorkbook(
    tableWith(roster, added).map((cells) => cells.map(typed)),
    { sheet: "Plan" },
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function solOf({ tabulated }: Job, { groups, routes = [], value }: Plan<number>, numbering: Numbering): string {
  const itemOf = (row = -1): number => tabulated.items.indexOf(row);
  const reloads = routes.flatMap(({ steps }) => {
    const visits = steps.filter(({ kind }) => kind !== "break");
    return visits.filter((_, at) => visits[at - 1]?.kind === "reload").map(({ item }) => itemOf(item));
  });
  return formatRoutes(
    groups.map((members) => members.map(itemOf)),
    new Set(reloads),
    value,
    numbering,
  );
}

export async function fileOf(job: Job, result: PlanResult<number>, path: string): Promise<string | Uint8Array> {
  const { roster } = job;
  const ending = endingOf(path);
  if (ending === "json") return `${jsonOf(job, result)}\n`;
  if (ending === "geojson") return geoJsonOf(job, result);
  if (ending === "sol" && job.numbering) return solOf(job, result, job.numbering);
  if (ending === "xlsx") return workbookOf(roster, addedTo(job, result));
  return csvWith(roster, addedTo(job, result), ending === "tsv" ? "\t" : undefined);
}
