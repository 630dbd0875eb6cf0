// Made-up tours, and plain ways to solve them to compare with.
import { freshStream, Stream } from "../../src/core/random/generator.ts";
import { Words } from "../../src/core/random/words.ts";

export type Point = number[];

export function randomFrom(seed: number): () => number {
  const words = new Words(freshStream(seed, Stream.Solver));
  return () => words.fraction();
}

export function randomPoints(n: number, random: () => number, side = 1000, [x, y]: Point = [0, 0]): Point[] {
  return Array.from({ length: n }, () => [x + side * random(), y + side * random()]);
}

export function between([x, y]: Point, [u, v]: Point): number {
  return Math.hypot(x - u, y - v);
}

/** Squares of the side 20, with their corners in one of the side 1000. */
export function townsOf(count: number, size: number, random: () => number): Point[][] {
  return randomPoints(count, random).map((corner) => randomPoints(size, random, 20, corner));
}

/** A ring in a hidden order with some chords, and no other road. */
export function sparseRoads(n: number, chords: number, random: () => number): number[][] {
  const matrix = Array.from({ length: n }, () => Array<number>(n).fill(Infinity));
  const keys = matrix.map(random);
  const ring = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  const pave = (a: number, b: number): void => {
    matrix[a][b] = 1 + Math.floor(100 * random());
    matrix[b][a] = matrix[a][b];
  };
  ring.forEach((stop, k) => pave(stop, ring[(k + 1) % n]));
  for (let k = 0; k < chords; k++) pave(Math.floor(n * random()), Math.floor(n * random()));
  return matrix;
}
