import { exchange } from "../problems/moves.ts";

/**
 * Renames the positions of a Ham order so that the misplaced ones come first. It only ever swaps two names, so
 * `positions` is its own inverse and no third array is needed.
 */
export function assignLabels(order: Int32Array, positions: Int32Array): void {
  for (let k = 0; k < positions.length; k++) positions[k] = k;
  for (let low = 0, high = order.length - 1; low < high;) {
    if (order[low] !== low) low++;
    else if (order[high] === high) high--;
    else {
      exchange(positions, low, high);
      exchange(order, low++, high--);
    }
  }
  for (let k = 0; k < order.length; k++) order[k] = positions[order[k]];
}

/** A copy of an order by position, with the labels taken off if it has any. */
export function copyByPosition(order: Int32Array, positions: Int32Array): number[] {
  const copy = new Array<number>(order.length);
  if (positions.length === 0) for (let k = 0; k < order.length; k++) copy[k] = order[k];
  else for (let label = 0; label < order.length; label++) copy[positions[label]] = positions[order[label]];
  return copy;
}
