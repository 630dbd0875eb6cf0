import { checkInteger, checkKeys, checkType } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { checkLength, PERMUTATIONS } from "../../spaces/permutation.ts";
import { type Pairs, RULE_KEYS } from "../../spaces/rules/constraints.ts";
import type { ProblemKind } from "../kind.ts";
import { copySquare, type Matrix } from "../matrix.ts";
import { checkTourSolution, strokeRules, tourRules } from "./checks.ts";
import { checkRoads, forbiddenLegNotice, forbiddenLegsIn } from "./distances/forbidden-legs.ts";
import {
  copyPoints,
  distanceBetween,
  type Metric,
  METRICS,
  type PointInput,
  writeVectors,
} from "./distances/points.ts";
import { measurablePoints, roundingWarning } from "./distances/suspect-points.ts";
import { TourData } from "./layout.portable.ts";
import { tourModel } from "./model.ts";
import { isAnnealed, isCutUp, isSwept } from "./rules/rule-density.portable.ts";
import type { Tour } from "./tour.ts";

interface TspFields {
  /** `[x, y]`, `[x, y, z]`, `{ x, y }`, an object with a latitude and a longitude, or a GeoJSON point. Give these or a matrix. */
  points?: ArrayLike<PointInput> | undefined;
  /** `euclidean` by default, or `great-circle` for points that name a latitude. On the globe a bare pair is `[lat, lon]`. */
  metric?: Metric | undefined;
  /** Distances from row to column. They need not be symmetric; the diagonal is ignored. Infinity or null: no road. */
  matrix?: ArrayLike<ArrayLike<number | null>> | undefined;
  /** Points beside a matrix, for drawing only. */
  display?: ArrayLike<PointInput> | undefined;
  /** One for each stop. They come back in the result, in the order of the tour. */
  names?: ArrayLike<string> | undefined;
  /** A path that does not return to its start. */
  open?: boolean | undefined;
  /** The stop that must come first. */
  first?: number | undefined;
  /** The stop that must come last. */
  last?: number | undefined;
  /** `[position, stop]`: the stop stays there. */
  pinned?: Pairs | undefined;
  /** `[earlier, later]`: the one stop comes somewhere before the other. */
  before?: Pairs | undefined;
  name?: string | undefined;
}

export type TspInput = TspFields & ({ points: TspFields["points"] } | { matrix: TspFields["matrix"] });

export interface TspProblem extends Tour {
  readonly type: "tsp";
  readonly name: string;
  readonly display?: Matrix;
  readonly names?: readonly string[];
}

const MOST_ITEMS_AMONG_PINS = 30;
const KEYS = ["points", "metric", "matrix", "display", "names", "open", "first", "last", "pinned", "before", "name"];

function checkName(name: unknown, stop: number): string {
  if (name !== undefined && name !== null && String(name) !== "[object Object]") return String(name);
  throw new InputError(
    `names[${stop}] must be a string, not ${quote(name)}: to get your own objects back in order, use arrange`,
  );
}

function copyDistances({ points, matrix, metric }: TspInput): Pick<Tour, "n" | "points" | "metric" | "matrix"> {
  if ((points === undefined) === (matrix === undefined)) throw new InputError("tsp needs either points or a matrix");
  if (matrix !== undefined) {
    if (metric !== undefined) throw new InputError("a metric applies to points, not to a matrix");
    const copy = copySquare("matrix", matrix, { ignoreDiagonal: true, allowInfinity: true });
    return { n: copy.length, matrix: copy };
  }
  const measurable = measurablePoints("points", points, metric);
  return { n: measurable.points.length, ...measurable };
}

/** Minimise the length of a tour, or of an open path, through all stops. */
export function tsp(input: TspInput): TspProblem {
  const problem = tourAwaitingEnds(input);
  checkRoads(problem);
  return problem;
}

/** For a file's tour, which may yet be opened, so that a stop with no way in is no fault. */
export function tourAwaitingEnds(input: TspInput, strokes?: Tour["strokes"]): TspProblem {
  checkKeys("tsp option", input, KEYS);
  checkType("open", input.open, "boolean");
  checkType("name", input.name, "string");
  const distances = copyDistances(input);
  const { n } = distances;
  const { display, names, first, last } = input;
  if (first !== undefined && first === last && n > 1) {
    throw new InputError("first and last are the same stop: for a round trip, give first alone and leave open off");
  }
  const problem: TspProblem = {
    type: "tsp",
    name: input.name ?? "tsp",
    ...distances,
    open: input.open ?? false,
    ...(first !== undefined && { first: checkInteger("first", first, 0, n - 1) }),
    ...(last !== undefined && { last: checkInteger("last", last, 0, n - 1) }),
    ...(display !== undefined && { display: copyPoints("display", checkLength("display", display, n), "euclidean") }),
    ...(names !== undefined && { names: Array.from(checkLength("names", names, n), checkName) }),
  };
  return strokes ? strokeRules({ ...problem, strokes }, input) : tourRules(problem, input);
}

function lengthOf(
  { n, matrix, points = [], metric = "euclidean", open, strokes }: TspProblem,
  tour: ArrayLike<number>,
): number {
  const vectors = writeVectors(points, metric, new Float64Array(3 * points.length));
  let length = 0;
  for (let k = 0; k < (open || n === 1 ? n - 1 : n); k++) {
    const from = tour[k];
    const to = tour[(k + 1) % n];
    // An origin comes first, and makes n odd.
    if (strokes && k % 2 === n % 2) continue;
    length += matrix ? matrix[from][to] : distanceBetween(vectors, METRICS[metric], from, to);
  }
  return length;
}

function budgetFor(n: number, data: Float64Array): number {
  // Swaps are evaluated from tables, and the chains of an asymmetric tour are dearer than others.
  if (isSwept(data)) return Math.min(3000 * n * n, 6e7);
  // Annealing needs many moves, and each is cheap.
  if (isAnnealed(data)) return Math.min(100_000 * n, 3e7 + 100 * n);
  // Rules turn most chains down.
  return Math.min((data[TourData.Rules] ? 50_000 : 5000) * n, (data[TourData.Symmetric] ? 5e6 : 2e6) + 100 * n);
}

/** Rounds of annealing make up for pins on an even map, but not among towns, on one-way roads or for strokes. */
function weaknessOf({ n, strokes }: TspProblem, data: Float64Array): string | undefined {
  if (!isCutUp(data) || (strokes ? n >> 1 : n) <= MOST_ITEMS_AMONG_PINS) return undefined;
  const where = strokes ? "among many strokes" : "among many stops, above all in clusters or on a one-way matrix,";
  return `several pins ${where} can leave the travel far above the least: if they only set an order, use before`;
}

export const tspKind: ProblemKind<TspProblem> = {
  space: PERMUTATIONS,
  recheck({ points, metric, matrix, display, names, open, first, last, pinned, before, strokes, name }) {
    const input = { points, metric, matrix, display, names, open, first, last, pinned, before, name };
    return strokes ? tourAwaitingEnds(input, strokes) : tsp(input);
  },
  minimizes: () => true,
  rules: { keys: RULE_KEYS, check: checkTourSolution },
  messages: {
    names: ({ names }) => names,
    warning: roundingWarning,
    whyInfeasible: forbiddenLegNotice,
    broken: forbiddenLegsIn,
  },
  localSearch: (tour, { data }) => ({ budget: budgetFor(tour.n, data), leads: true, weakness: weaknessOf(tour, data) }),

  value: lengthOf,
  identity: ({ points, metric, matrix, open, first, last, pinned, before, strokes }) => [
    points,
    metric,
    matrix,
    open,
    first,
    last,
    ...(pinned || before || strokes ? [pinned, before, strokes] : []),
  ],
  model: tourModel,
};
