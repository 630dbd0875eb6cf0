import { isOff } from "../../core/ties.ts";
import { isDirected } from "../../spaces/move-ends.portable.ts";
import { type MoveName, MOVES } from "../../spaces/moves.ts";
import type { Pins } from "../../spaces/rules/constraints.ts";
import type { BlackBox } from "../model.ts";
import { PinnedOrder } from "./pinned-order.ts";

/**
 * Random moves seldom join neighbours or touch an end, which is where incremental forms go wrong. This tries those
 * moves on an order, and returns the first whose gain is not the change of the score.
 */
export function wrongCorner(
  start: Int32Array,
  score: (order: Int32Array) => number,
  gains: BlackBox["gains"],
  pins?: Pins,
): { move: MoveName; fault: string } | undefined {
  const order = start.slice();
  const n = order.length;
  const before = score(order);
  const middle = n >> 1;
  // prettier-ignore
  const corners = [[0, 1], [0, middle], [0, n - 1], [middle, middle + 1], [middle, middle + 2], [middle, n - 1], [n - 2, n - 1]];
  const pairs = corners.filter(([i, j]) => i >= 0 && i < j && j < n);
  for (const move of Number.isFinite(before) ? (Object.keys(gains) as MoveName[]) : []) {
    const { apply, code } = MOVES[move];
    for (const [i, j] of isDirected(code) ? [...pairs, ...pairs.map(([i, j]) => [j, i])] : pairs) {
      const own = gains[move];
      const gain = (own && pins ? new PinnedOrder(pins, order).gainBy(own, move) : own)?.(order, i, j) ?? NaN;
      apply(order, i, j);
      const after = score(order);
      apply(order, j, i);
      if (Number.isFinite(gain) && isOff(gain, before, after))
        return {
          move,
          fault: `it is off by ${Math.abs(after - before - gain)} at i = ${pins?.freePositions[i] ?? i}, j = ${pins?.freePositions[j] ?? j}`,
        };
    }
  }
  return undefined;
}
