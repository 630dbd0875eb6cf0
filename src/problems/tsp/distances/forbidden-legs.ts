import { InputError, quote } from "../../../core/errors.ts";
import type { Broken } from "../../verdict.ts";
import type { Tour } from "../tour.ts";

type NamedTour = Tour & { readonly names?: readonly string[] };

/** Files and the command count from 1, and the library from 0. */
function labelOf({ names }: NamedTour, stop: number): string {
  return names ? quote(names[stop]) : `stop ${stop + 1} (index ${stop})`;
}

/** Refuses a stop that no tour can reach or leave. Each end of an open path does without one of the two. */
export function checkRoads(tour: NamedTour): void {
  const { matrix, n, open, first, last } = tour;
  if (!matrix || n === 1) return;
  for (const [way, end, otherEnd] of [
    ["in", first, last],
    ["out", last, first],
  ] as const) {
    const hasRoad = (stop: number): boolean =>
      matrix.some((row, other) => other !== stop && (way === "in" ? row[stop] : matrix[stop][other]) < Infinity);
    let spared = open ? end : -1;
    for (let stop = 0; stop < n; stop++) {
      if (hasRoad(stop)) continue;
      const isolated = matrix.every(
        (row, other) => other === stop || Math.min(row[stop], matrix[stop][other]) === Infinity,
      );
      if (isolated)
        throw new InputError(`${labelOf(tour, stop)} has no way in or out: every leg to and from it is forbidden`);
      spared ??= stop;
      if (stop !== otherEnd && stop === spared) continue;
      throw new InputError(
        `${labelOf(tour, stop)} has no way ${way}: every leg ${way === "in" ? "to" : "from"} it is forbidden`,
      );
    }
  }
}

export function forbiddenLegsIn({ matrix, n, open }: Tour, solution: ArrayLike<number>): Broken<number>[] {
  const legs = Array.from({ length: open ? n - 1 : n }, (_, k) => [solution[k], solution[(k + 1) % n]]);
  return legs
    .filter(([from, to]) => matrix?.[from][to] === Infinity)
    .map((items) => ({ rule: "distance", by: 1, items }));
}

/** What to say of a result that uses a forbidden leg. */
export function forbiddenLegNotice(tour: NamedTour, solution: ArrayLike<number>, proven: boolean): string {
  const forbidden = forbiddenLegsIn(tour, solution);
  const [from, to] = forbidden[0].items.map((stop) => labelOf(tour, stop));
  const route = tour.open ? "path" : "tour";
  const verdict = proven ? `every ${route} uses a forbidden leg` : `no ${route} without a forbidden leg was found`;
  return `${verdict}: the best has no road from ${from} to ${to}${forbidden.length > 1 ? `, and lacks ${forbidden.length - 1} more` : ""}`;
}
