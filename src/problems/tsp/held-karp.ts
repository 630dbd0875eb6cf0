import { bestOrder } from "../dynamic-programming.ts";
import type { TourRules } from "./rules/tour-rules.ts";

interface SmallTour {
  /** The movable stops, in the order in which ties between them are settled. */
  labels: readonly number[];
  stops: number;
  between(from: number, to: number): number;
  mayComeAfter?: TourRules["mayComeAfter"];
}

/** The best order of some stops between two others, and its length. `opening` is the set of those that come before them. */
function shortestBetween(
  { stops, between, mayComeAfter }: SmallTour,
  inner: readonly number[],
  [from, to]: number[],
  opening: number,
): { order: number[]; length: number } | undefined {
  const gains = Array.from({ length: stops }, (_, a) => Array.from({ length: stops }, (_, b) => -between(a, b)));
  // For each set of the inner stops, by their places among those, the ones that may come next.
  const allowed = new Int32Array(2 ** inner.length).fill(-1);
  const stopsIn = new Int32Array(allowed.length).fill(opening);
  for (let set = 0; mayComeAfter && set < allowed.length; set++) {
    if (set > 0) stopsIn[set] = stopsIn[set & (set - 1)] | (1 << inner[31 - Math.clz32(set & -set)]);
    allowed[set] = inner.reduce(
      (bits, stop, k) => (((set >> k) & 1) === 0 && mayComeAfter(stopsIn[set], stop) ? bits | (1 << k) : bits),
      0,
    );
  }
  const found = bestOrder(
    inner.length,
    (set, last, next) => ((allowed[set] >> next) & 1 ? gains[last < 0 ? from : inner[last]][inner[next]] : -Infinity),
    (last) => gains[inner[last]][to],
  );
  const order = found?.map((place) => inner[place]);
  const path = [from, ...(order ?? []), to];
  return order && { order, length: path.slice(1).reduce((sum, stop, k) => sum + between(path[k], stop), 0) };
}

/** The best order of the movable stops, by dynamic programming. Undefined if every tour is infinite. */
export function shortestTour(tour: SmallTour): number[] | undefined {
  const { labels, stops, mayComeAfter } = tour;
  if (labels.length < stops) return shortestBetween(tour, labels, [stops - 1, labels.length], 0)?.order;
  // A round trip with no fixed stop may begin anywhere, unless it has rules.
  const starts = mayComeAfter ? labels.filter((stop) => mayComeAfter(0, stop)) : [stops - 1];
  const trips = starts.flatMap((start) => {
    const rest = shortestBetween(
      tour,
      labels.filter((stop) => stop !== start),
      [start, start],
      1 << start,
    );
    return rest ? { order: [start, ...rest.order], length: rest.length } : [];
  });
  return trips.sort((a, b) => a.length - b.length)[0]?.order;
}
