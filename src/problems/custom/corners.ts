import { isOff } from "../../core/ties.ts";
import { isDirected } from "../../spaces/move-ends.portable.ts";
import { type MoveName, MOVES } from "../../spaces/moves.ts";
import type { Range } from "../../spaces/space.ts";
import type { BlackBox, Gain } from "../model.ts";
import { SolutionView } from "./solution-view.ts";

const MOST_REGIONS_TRIED = 3;

/** Neighbours and ends, with the lower first. */
function cornersOf([first, second]: readonly Range[]): number[][] {
  const [low, high] = [first.start, second.start + second.count - 1];
  if (first.start !== second.start)
    return [
      [low, second.start],
      [second.start - 1, high],
    ];
  const middle = low + (first.count >> 1);
  // prettier-ignore
  const corners = [[low, low + 1], [low, middle], [low, high], [middle, middle + 1], [middle, middle + 2], [middle, high], [high - 1, high]];
  return corners.filter(([i, j]) => i >= low && i < j && j <= high);
}

function movesToTry(move: MoveName, pairs: number[][]): number[][] {
  if (move === "flip") return [...new Set(pairs.flat())].map((position) => [position, position]);
  return isDirected(MOVES[move].code) ? [...pairs, ...pairs.map(([i, j]) => [j, i])] : pairs;
}

/**
 * Random moves seldom join neighbours or touch an end, which is where incremental forms go wrong. This tries those
 * moves on an order, and returns the first whose gain is not the change of the score.
 */
export function wrongCorner(
  start: Int32Array,
  score: (order: Int32Array) => number,
  { gains, placement, space }: Pick<BlackBox, "gains" | "placement" | "space">,
): { move: MoveName; fault: string } | undefined {
  const order = start.slice();
  const before = score(order);
  const whole = { start: 0, count: order.length };
  const pairs = (space.regions ?? [[whole, whole]]).slice(0, MOST_REGIONS_TRIED).flatMap(cornersOf);
  const view = placement && new SolutionView(placement, order);
  for (const [move, own] of Object.entries(Number.isFinite(before) ? gains : {}) as [MoveName, Gain][]) {
    const gainOf = view?.gainBy(own, move) ?? own;
    for (const [first, second] of movesToTry(move, pairs)) {
      const gain = gainOf(order, first, second);
      MOVES[move].apply(order, first, second);
      const after = score(order);
      MOVES[move].apply(order, second, first);
      if (!Number.isFinite(gain) || !isOff(gain, before, after)) continue;
      const [i, j] = [first, second].map((place) => placement?.positionOf(order, place) ?? place);
      const where = move === "flip" ? `i = ${i}` : `i = ${i}, j = ${j}`;
      return { move, fault: `it is off by ${Math.abs(after - before - gain)} at ${where}` };
    }
  }
  return undefined;
}
