import type { Words } from "../../core/random/words.ts";
import { inChunks, type Stages } from "../../core/stages.ts";
import { exchange } from "../../spaces/moves.ts";
import { Endgame } from "./odds.portable.ts";

/**
 * Makes the misplaced labels of a given start a uniform derangement. In a real run the neutral moves do that within a
 * few improvements. Fast-forward leaves them out, so a start such as the reversed order would keep its easy 2-cycles.
 */
export function* shuffleMisplaced(order: Int32Array, words: Words): Stages {
  const firstPlaced = (): number => {
    let label = 0;
    while (label < order.length && order[label] !== label) label++;
    return label;
  };
  const misplaced = firstPlaced();
  if (misplaced <= Endgame.Misplaced) return;
  do {
    yield* inChunks(misplaced, (from, to) => {
      for (let label = from; label < to; label++) exchange(order, label, words.below(label + 1));
    });
  } while (firstPlaced() < misplaced);
}
