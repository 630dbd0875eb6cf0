// The page's choices as what the translator of tables takes.
import { FileError } from "../../src/formats/faults.ts";
import { GroupTable } from "../../src/formats/rosters/groups.ts";
import type { PlanRequest } from "../../src/formats/rosters/request.ts";
import { Roster } from "../../src/formats/rosters/roster.ts";
import { freeHeadings } from "../../src/formats/rosters/write.ts";
import { toNumber } from "../../src/formats/text/numbers.ts";
import { distanceOn } from "../../src/problems/tsp/distances/between.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { PLAIN_VAN, type Van, type Vans } from "./state.ts";
import { hasTimes } from "./van-columns.ts";

export const VAN_KEYS = Object.keys(PLAIN_VAN) as (keyof Van)[];

/** For each van, its row of the fleet. */
export const kindsOf = (fleet: readonly Van[]): number[] =>
  fleet.flatMap(({ count }, kind) => Array<number>(Number(count)).fill(kind));

function vanTable(fleet: readonly Van[]): Roster {
  const vans = kindsOf(fleet).map((kind) => fleet[kind]);
  const names = vans.map(({ name }, van) => {
    const namesakes = [...vans.keys()].filter((other) => vans[other].name === name);
    return name && namesakes.length === 1 ? name : `${name || "Van"} ${namesakes.indexOf(van) + 1}`;
  });
  return new Roster(
    VAN_KEYS,
    vans.map((van) => VAN_KEYS.map((key) => van[key])),
    names,
  );
}

/** Several times what leaving one stop out can save, so that it is done only where the stop does not fit. */
function usualFine(tour: TspProblem, fleet: readonly Van[]): number {
  const distance = distanceOn(tour);
  const ways = Array.from({ length: tour.n }, (_, stop) => distance(0, stop) + distance(stop, 0));
  const saving =
    Math.max(...ways.filter(Number.isFinite)) * 2 +
    Math.max(...fleet.map(({ cost }) => toNumber(cost.replace(/[^\d.,]/g, "")) || 0));
  return 10 ** Math.ceil(Math.log10(4 * saving || 1));
}

function withFines(roster: Roster, tour: TspProblem, fleet: readonly Van[]): [Roster, heading: string] {
  const [[heading], fine] = [freeHeadings(roster, ["fine"]), String(usualFine(tour, fleet))];
  const rows = roster.rows.map((cells, row) => [
    ...roster.headings.map((_, column) => cells[column] ?? ""),
    row === tour.first ? "" : fine,
  ]);
  return [new Roster([...roster.headings, heading], rows, roster.names, roster.delimiter), heading];
}

export function requestFor(stops: Roster, vans: Vans, tour: TspProblem): [Roster, PlanRequest] {
  const { fleet, load, opens, closes, duration, fine, mayReload, mayLeaveOut } = vans;
  const groups = vanTable(fleet);
  const ifFilled = (key: keyof Van): string | undefined => (fleet.some((van) => van[key] !== "") ? key : undefined);
  const timeless = kindsOf(fleet).findIndex((kind) => fleet[kind].minutes !== "" && fleet[kind].break === "");
  if (timeless >= 0)
    new GroupTable(groups).cells("break", "break")[timeless].refuse("say when the break may start, as in 12:00-13:30");
  if (mayReload && (!load || tour.first === undefined))
    throw new FileError(0, "reloading needs a depot, and a column with the role of load", { option: "reload" });
  const [roster, optional] = mayLeaveOut && !fine ? withFines(stops, tour, fleet) : [stops, fine || undefined];
  const request = {
    groups,
    origin: tour.first,
    open: tour.open,
    // Without a column of loads, a capacity counts stops.
    ...(load ? { capacity: [`${load}=${ifFilled("takes") ?? ""}`] } : { size: ifFilled("takes") }),
    window: opens || closes ? [opens, closes] : undefined,
    duration: duration || undefined,
    start: ifFilled("from"),
    end: ifFilled("until"),
    break: ifFilled("break") ? ["break=minutes"] : undefined,
    fee: ifFilled("cost"),
    reload: mayReload ? vans.reloadMinutes : undefined,
    optional,
    speed: hasTimes(vans) ? Number(vans.speed) : undefined,
  };
  return [roster, request];
}
