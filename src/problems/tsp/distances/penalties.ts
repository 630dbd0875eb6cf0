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
