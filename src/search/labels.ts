import { inChunks, type Stages } from "../core/stages.ts";
import { exchange } from "../spaces/moves.ts";

/**
 * Renames the positions of a Ham order so that the misplaced ones come first. It only ever swaps two names, so
 * `positions` is its own inverse and no third array is needed.
 */
export function* assignLabels(order: Int32Array, positions: Int32Array): Stages {
  let high = order.length - 1;
  yield* inChunks(order.length, (from, to) => {
    for (let k = from; k < to; k++) positions[k] = k;
  });
  yield* inChunks(order.length, (from, to) => {
    for (let low = from; low < to && low < high;) {
      if (order[low] !== low) low++;
      else if (order[high] === high) high--;
      else {
        exchange(positions, low, high);
        exchange(order, low++, high--);
      }
    }
  });
  yield* inChunks(order.length, (from, to) => {
    for (let k = from; k < to; k++) order[k] = positions[order[k]];
  });
}

/** A copy of an order by position, with the labels taken off if it has any. */
export function* copyByPosition(order: Int32Array, positions: Int32Array): Stages<number[]> {
  const copy = new Array<number>(order.length);
  yield* inChunks(order.length, (from, to) => {
    if (positions.length === 0) for (let k = from; k < to; k++) copy[k] = order[k];
    else for (let label = from; label < to; label++) copy[positions[label]] = positions[order[label]];
  });
  return copy;
}
