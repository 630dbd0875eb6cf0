import { MOST_GROUPS, sumOf } from "../../plan/data.ts";
import type { ModelOptions } from "../../plan/options.ts";
import type { Matrix } from "../../problems/matrix.ts";
import { distanceBetween, type Metric, METRICS, writeVectors } from "../../problems/tsp/distances/points.ts";
import type { Hints } from "../reading.ts";

export interface RoutingHints extends Hints {
  /** In place of the file's own count of vans. */
  readonly groups?: number | "any" | undefined;
}

/** Of a file that lists its vans one by one. */
export interface ListedVans {
  /** By van of the file: the first that is just like it. */
  readonly kinds: readonly number[];
  /** By group: its van in the file, and the depot at which it reloads. */
  readonly kept: readonly number[];
  readonly reloadDepots: readonly (number | undefined)[];
}

/** How a .sol counts. */
export interface Numbering {
  readonly firstCustomer: number;
  readonly vans?: ListedVans | undefined;
}

/** A routing benchmark. Its items are the numbers of its nodes, from 0. */
export interface PlanFile {
  readonly format: "CVRPLIB" | "Solomon" | "TSPTW" | "Li and Lim";
  readonly name: string | undefined;
  readonly customers: number[];
  readonly options: ModelOptions<number>;
  /** The conventions that were followed, where the file does not state them. */
  readonly guesses?: string[];
  readonly vans?: ListedVans | undefined;
  /** By node. */
  readonly loads?: readonly number[];
  /** By node, for drawing. */
  readonly points?: Matrix | undefined;
}

/** Where a plan has more vans than this, two of them are at most half full. */
export function enoughVans(loads: readonly number[], limit: number): number {
  return Math.max(1, Math.min(loads.length - 1, MOST_GROUPS, 2 * Math.ceil(sumOf(loads, Number) / limit) + 2));
}

/** The conventions for a leg between two points. */
const LENGTHS = {
  rounded: (square: number): number => Math.floor(Math.sqrt(square) + 0.5),
  "cut to one decimal": (square: number): number => Math.floor(Math.sqrt(100 * square)) / 10,
  exact: Math.sqrt,
};

export type Convention = keyof typeof LENGTHS;

/** A metric that the user names takes the place of the file's convention. */
export function distanceAmong(
  points: Matrix,
  convention: Convention,
  metric: Metric | undefined,
): (from: number, to: number) => number {
  const vectors = metric && writeVectors(points, metric, new Float64Array(3 * points.length));
  if (metric && vectors) return (from, to) => distanceBetween(vectors, METRICS[metric], from, to);
  return (from, to) => {
    const [dx, dy] = [points[from][0] - points[to][0], points[from][1] - points[to][1]];
    return LENGTHS[convention](dx * dx + dy * dy);
  };
}

export const othersThan = (depot: number, nodes: number): number[] =>
  Array.from({ length: nodes - 1 }, (_, k) => (k < depot ? k : k + 1));
