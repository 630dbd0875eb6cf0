import type { Pairs } from "../../spaces/rules/constraints.ts";
import type { Matrix } from "../matrix.ts";
import type { Metric } from "./distances/points.ts";

export interface Tour {
  readonly n: number;
  readonly points?: Matrix;
  readonly metric?: Metric;
  readonly matrix?: Matrix;
  readonly open: boolean;
  readonly first?: number;
  readonly last?: number;
  /** Without those that `first` and `last` say. For strokes these two are on the strokes, and not on their ends. */
  readonly pinned?: Pairs;
  readonly before?: Pairs;
  /** Set by `arrange`: the stops 2k and 2k + 1 are the ends of a stroke. One more stop may follow them, as `first`. */
  readonly strokes?: "one-way" | "reversible";
}

/** The fixed ends, as pairs of a position and a stop. */
export function pinsOfEnds({ n, first, last }: Tour): number[][] {
  return [first, last].flatMap((stop, k) => (stop === undefined ? [] : [[k * (n - 1), stop]]));
}

/** Stands for the free stop, at distance 0 from all others, that turns an open path into a closed tour. */
export const FREE = -1;
