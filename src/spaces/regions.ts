import type { Words } from "../core/random/words.ts";
import { type MoveName, MOVES } from "./moves.ts";
import { Region, RegionSampler, RegionSampling } from "./regions.portable.ts";
import type { Range, Space } from "./space.ts";

/** m. Within one range the moves are those of an order; between two, each pair is one. */
export function moveCountIn({ regions }: Space, move: MoveName, size: number): number {
  const countIn = ([first, second]: readonly Range[]): number =>
    first.start === second.start ? MOVES[move].count(first.count) : first.count * second.count;
  return regions ? regions.reduce((sum, region) => sum + countIn(region), 0) : MOVES[move].count(size);
}

/** As regions.portable.ts reads it. Empty where any two positions make a move. */
export function regionTable({ regions = [] }: Space): Float64Array {
  const table = new Float64Array(Region.Width * regions.length);
  let pairs = 0;
  regions.forEach(([first, second], k) => {
    pairs += first.count * second.count;
    table.set([first.start, first.count, second.start, second.count, pairs], Region.Width * k);
  });
  return table;
}

export function samplerOf(table: Float64Array, scale: number): RegionSampler | undefined {
  return table.length > 0 ? new RegionSampler(table, table.length / Region.Width, scale) : undefined;
}

/** Returns a function that draws the ends of a move, which may be equal. */
export function endsIn(space: Space, size: number): (words: Words) => [number, number] {
  const sampler = samplerOf(regionTable(space), 1);
  if (!sampler) return (words) => [words.below(size), words.below(size)];
  return (words) => {
    sampler.sample(
      Int32Array.from({ length: RegionSampling.WordsPerMove }, () => words.next()),
      0,
    );
    return [sampler.first, sampler.second];
  };
}
