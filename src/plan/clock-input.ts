// The numbers of a clock and of a vehicle, in the order in which the search reads them.
import { allTables, hasReloads, type PlanData, rulesOfKind, type Table, tablesOfKind } from "./data.ts";
import { roundingAt } from "./numbers.portable.ts";
import type { Vehicle } from "./search/vehicle.portable.ts";
import { duesIn } from "./terms/tardiness.ts";
import { gapsIn, wishesIn } from "./terms/windows.ts";

export type Parts = ArrayLike<number>[];

export function vehicleParts(vehicle: Vehicle): Parts {
  const { breaks, breakCount, origin, destination, loops, profile, pace, start, end, reloadPlace, reloadTime } =
    vehicle;
  return [
    [breakCount],
    breaks,
    [origin, destination, Number(loops), profile, pace, start, end, reloadPlace, reloadTime],
  ];
}

/** Whether times need a whole `Day` of each group. Otherwise summaries serve. */
export function needsDays(data: PlanData): boolean {
  const has = (...kinds: string[]): boolean => allTables(data).some(({ kind }) => kinds.includes(kind));
  return (
    data.clock !== undefined &&
    (hasReloads(data) ||
      data.clock.ready !== undefined ||
      data.vehicles.some(({ breakCount }) => breakCount > 0) ||
      tablesOfKind(data, "windows").some(({ numbers }) => numbers.length > data.items) ||
      (has("tardiness") && has("workingTime", "evenTime")))
  );
}

/** See `excessOver`. A `Day` allows for rounding by itself. */
export const lenient = (limit: number): number => limit + roundingAt(limit);

/** For each key, the first that is equal. */
export function kindsOf(keys: readonly unknown[]): number[] {
  return keys.map((key) => keys.indexOf(key));
}

/** Equal lists give equal numbers, and others as good as never do. */
export function signatureOf(lists: readonly ArrayLike<number>[]): number {
  let [signature, factor] = [0, 1];
  for (const list of lists) {
    for (let k = 0; k < list.length; k++) {
      factor = (factor * 16807) % 2147483647;
      signature += factor * (Number.isFinite(list[k]) ? list[k] : Math.PI);
    }
  }
  return signature;
}

export function durationsOf({ clock, items }: PlanData, group: number): Float64Array {
  const { durations = new Float64Array(0) } = clock ?? {};
  return durations.length > items ? durations.subarray(group * items, (group + 1) * items) : durations;
}

function windowParts(items: number, earliest: Float64Array, latest: Float64Array, tables: readonly Table[]): Parts {
  const gaps = tables.flatMap((table) => gapsIn(table, items)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const rows = new Float64Array(items + 1);
  for (const [item] of gaps) rows[item + 1] += 2;
  for (let item = 0; item < items; item++) rows[item + 1] += rows[item];
  return [earliest, latest, rows, gaps.flatMap(([, from, to]) => [from, to])];
}

/** Without its times of travel. */
export function clockParts(data: PlanData, isLenient: boolean): Parts {
  const { items, nodes, vehicles, clock } = data;
  const none = new Float64Array(items);
  const {
    start = 0,
    durations = none,
    earliest = none,
    latest = none,
    travel = [],
    ready = none.map(() => start),
  } = clock ?? {};
  const paces = vehicles.map(({ profile, pace }, group) =>
    signatureOf([[profile, pace], durations.length > items ? durationsOf(data, group) : []]),
  );
  const wishes = wishesIn(data);
  return [
    ...[
      [start, travel.length / (nodes * nodes || 1), durations.length],
      durations,
      kindsOf(paces),
      ready,
      duesIn(data),
    ],
    ...windowParts(items, earliest, isLenient ? latest.map(lenient) : latest, rulesOfKind(data, "windows")),
    [wishes.length],
    ...wishes.flatMap((wish) =>
      windowParts(items, wish.numbers.subarray(items, 2 * items), wish.numbers.subarray(0, items), [wish]),
    ),
  ];
}
