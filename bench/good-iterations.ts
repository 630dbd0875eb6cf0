import { freshStream, Stream } from "../src/core/random/generator.ts";
import { Words } from "../src/core/random/words.ts";
import type { IterationSetting } from "../src/node/experiments/bounds.ts";
import { exchange } from "../src/spaces/moves.ts";

/** 2-cycles leave the fewest good moves, the case that the lemmas assume; one long cycle leaves the most. */
export type Shape = "pairs" | "cycle";

function parentWith(n: number, distance: number, shape: Shape): Int32Array {
  const parent = Int32Array.from({ length: n }, (_, k) => k);
  for (let k = 1; k < distance; k++)
    if (shape === "cycle" || k % 2 === 1 || k === distance - 1) exchange(parent, k - 1, k);
  return parent;
}

function gainOf(order: Int32Array, [i, j]: number[]): number {
  return Number(order[j] === i) + Number(order[i] === j) - Number(order[i] === i) - Number(order[j] === j);
}

/** The measured share of iterations that are good by the paper's Definition 4.1, straight from its words. */
export function shareOfGoodIterations(
  setting: IterationSetting,
  threshold: number,
  shape: Shape,
  trials: number,
): number {
  const { n, fitness, lambda, length } = setting;
  const parent = parentWith(n, n - fitness, shape);
  const words = new Words(freshStream(1, Stream.Solver));

  const judgeMutant = (): { carries: boolean; quiet: boolean } => {
    const moves: number[][] = [];
    while (moves.length < length) {
      const [i, j] = [words.below(n), words.below(n)];
      if (i !== j && !moves.some((move) => move.includes(i) && move.includes(j))) moves.push([i, j]);
    }
    const applied = moves.map((move) => [gainOf(parent, move), exchange(parent, move[0], move[1])][0] as number);
    for (let k = length - 1; k >= 0; k--) exchange(parent, moves[k][0], moves[k][1]);
    const leavesAlone = (good: number[]): boolean =>
      moves.every((move, k) => move === good || (applied[k] >= threshold && !move.some((end) => good.includes(end))));
    return {
      carries: moves.some((move) => gainOf(parent, move) > 0 && leavesAlone(move)),
      quiet: applied.every((gain) => gain <= threshold),
    };
  };

  let good = 0;
  for (let trial = 0; trial < trials; trial++) {
    const loud = Array.from({ length: lambda }, judgeMutant).filter(({ quiet }) => !quiet);
    if (loud.length === 1 && loud[0].carries) good++;
  }
  return good / trials;
}
