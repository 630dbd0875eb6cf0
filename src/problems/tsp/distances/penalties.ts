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

// What a forbidden leg costs in the search. The less, the more precision is left for the real distances.

export interface ForbiddenLegs {
  /** No tour without a forbidden leg is longer. */
  longest: number;
  /** The most by which the allowed legs of two tours can differ. */
  span: number;
  /** The most forbidden legs that one tour can have. */
  mostPerTour: number;
}

/** A tour leaves each stop once and enters it once, so each row and each column counts once. */
export function surveyForbiddenLegs(rows: readonly ArrayLike<number>[]): ForbiddenLegs {
  const isBarredColumn = new Uint8Array(rows.length);
  let barredRows = 0;
  let longest = 0;
  let shortest = 0;
  for (const row of rows) {
    let high = 0;
    let low = 0;
    let isBarred = false;
    for (let j = 0; j < row.length; j++) {
      if (row[j] === Infinity) {
        isBarred = true;
        isBarredColumn[j] = 1;
      } else if (row[j] > high) high = row[j];
      else if (row[j] < low) low = row[j];
    }
    if (isBarred) barredRows++;
    longest += high;
    shortest += low;
  }
  const barredColumns = isBarredColumn.reduce((count, isBarred) => count + isBarred, 0);
  return { longest, span: longest - shortest, mostPerTour: Math.min(barredRows, barredColumns) };
}

/**
 * Gives each forbidden leg a length that outweighs all the others, so that the search gets rid of such legs first, and
 * one at a time. Returns the greatest length that a tour without any can have, and the penalty.
 */
export function penaliseForbiddenLegs(rows: readonly Float64Array[]): { longest: number; penalty: number } {
  const { longest, span } = surveyForbiddenLegs(rows);
  for (const row of rows) for (let j = 0; j < row.length; j++) if (row[j] === Infinity) row[j] = span + 1;
  return { longest, penalty: span + 1 };
}
