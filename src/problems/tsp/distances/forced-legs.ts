/** The legs of a sparse matrix that are left, from each stop and to it. For a symmetric one they are the same sets. */
class Roads {
  readonly outward: Set<number>[];
  readonly inward: Set<number>[];
  readonly dropped: number[][] = [];

  constructor(rows: readonly Float64Array[], symmetric: boolean) {
    this.outward = rows.map(() => new Set());
    this.inward = symmetric ? this.outward : rows.map(() => new Set());
    rows.forEach((row, from) => {
      for (let to = 0; to < row.length; to++) {
        if (to === from || row[to] === Infinity) continue;
        this.outward[from].add(to);
        this.inward[to].add(from);
      }
    });
  }

  drop(from: number, to: number): void {
    this.outward[from].delete(to);
    this.inward[to].delete(from);
    this.dropped.push([from, to]);
  }
}

/** Drops a stop's other legs on one side, if it has as many as it needs to stops that have no choice. Returns whether any went. */
function dropUnforced(roads: Roads, stop: number, isOutward: boolean, needed: number): boolean {
  const [own, theirs] = isOutward ? [roads.outward, roads.inward] : [roads.inward, roads.outward];
  const others = [...own[stop]];
  const loose = others.filter((other) => theirs[other].size > needed);
  if (others.length - loose.length < needed) return false;
  for (const other of loose) roads.drop(isOutward ? stop : other, isOutward ? other : stop);
  return loose.length > 0;
}

const MOST_ROADS_PER_STOP = 16;

/**
 * Forbids the legs that no tour can have, because a stop needs both its roads and so a neighbour has no room for a third.
 * Any tour with such a leg has a forbidden one too. On a sparse map this settles most of the tour.
 */
export function forbidUnusableLegs(rows: readonly Float64Array[], symmetric: boolean): void {
  let spare = MOST_ROADS_PER_STOP * rows.length;
  for (const row of rows) {
    for (let to = 0; to < row.length; to++) if (row[to] < Infinity) spare--;
    if (spare < 0) return;
  }
  const roads = new Roads(rows, symmetric);
  const needed = symmetric ? 2 : 1;
  for (let changed = true; changed;) {
    changed = false;
    for (const stop of rows.keys())
      for (const isOutward of [true, false]) changed = dropUnforced(roads, stop, isOutward, needed) || changed;
  }
  // Where there is no tour at all, the search is to find the one with the fewest forbidden legs.
  if ([...roads.outward, ...roads.inward].some(({ size }) => size < needed)) return;
  for (const [from, to] of roads.dropped) {
    rows[from][to] = Infinity;
    if (symmetric) rows[to][from] = Infinity;
  }
}
