import { LIMITS } from "../base/limits.ts";
import { ProblemCode } from "../portable/codes.ts";
import { MetricCode, toUnits } from "../portable/distance.ts";
import { TourData } from "../portable/layouts.ts";
import { isSymmetric, magnitudesOf, type Matrix, scaleFor, writeUnits } from "./matrix.ts";
import type { Model } from "./model.ts";
import { type ForbiddenLegs, priceForbiddenLegs, surveyForbiddenLegs } from "./penalties.ts";
import { distanceBetween, longestDistance, type Metric, METRICS, writeVectors } from "./points.ts";
import { bestOrder } from "./subset-programs.ts";

export interface Tour {
  readonly n: number;
  readonly points?: Matrix;
  readonly metric?: Metric;
  readonly matrix?: Matrix;
  readonly open: boolean;
  readonly first?: number;
  readonly last?: number;
}

/** Stands for the free stop, at distance 0 from all others, that turns an open path into a closed tour. */
const FREE = -1;

interface Distances {
  data: Float64Array;
  metric: MetricCode;
  symmetric: boolean;
  whole: boolean;
  scale: number;
  between: (from: number, to: number) => number;
  /** In the user's own numbers, where the units may be too coarse to tell which tour is best. */
  unrounded?: (from: number, to: number) => number;
  leastFeasible?: number;
  rounding?: number;
  notice?: string;
}

/** The scale at which a tour's penalties still add up exactly. Whole numbers are rounded too, if they must be. */
function scaleWithPenalties(plain: number, { span, mostPerTour }: ForbiddenLegs): number {
  let scale = plain;
  while ((mostPerTour + 1) * span * scale > LIMITS.value) scale /= 2;
  return scale;
}

function fromMatrix(matrix: Matrix, stops: number[]): Distances {
  const { largest, whole, anyInfinite } = magnitudesOf(matrix);
  const plainScale = scaleFor(largest * stops.length, whole);
  const scale = anyInfinite ? scaleWithPenalties(plainScale, surveyForbiddenLegs(matrix)) : plainScale;
  const data = new Float64Array(TourData.Rows + stops.length ** 2);
  const renumbered = stops.every((stop, k) => stop === k)
    ? matrix
    : stops.map((from) => stops.map((to) => (from === FREE || to === FREE ? 0 : matrix[from][to])));
  const rows = writeUnits(renumbered, scale, data, TourData.Rows);
  return {
    data,
    leastFeasible: anyInfinite ? -priceForbiddenLegs(rows) : undefined,
    metric: MetricCode.Matrix,
    symmetric: isSymmetric(matrix),
    whole: whole && scale === 1,
    scale,
    rounding: whole ? 0 : 1 / plainScale,
    notice:
      whole && scale < 1
        ? `with so many forbidden legs, the search rounds distances this large to multiples of ${1 / scale}; the value is exact`
        : undefined,
    between: (a, b) => rows[a][b],
    unrounded: (a, b) => renumbered[a][b],
  };
}

function fromPoints(points: Matrix, name: Metric, stops: number[]): Distances {
  const metric = METRICS[name];
  const whole = name !== "euclidean" && name !== "great-circle";
  const scale = scaleFor(longestDistance(points, name) * stops.length, whole);
  const data = new Float64Array(TourData.Rows + 3 * stops.length);
  const renumbered = stops.map((stop) => points[stop] ?? [0, 0]);
  const vectors = writeVectors(renumbered, name, data.subarray(TourData.Rows));
  const between = (from: number, to: number): number =>
    stops[from] === FREE || stops[to] === FREE ? 0 : toUnits(distanceBetween(vectors, metric, from, to), scale);
  return { data, metric, symmetric: true, whole, scale, between };
}

/** The best order of the movable stops, by dynamic programming. Undefined if every tour is infinite. */
function shortestTour(size: number, stops: number, between: Distances["between"]): number[] | undefined {
  // A tour with no fixed stop may as well begin at its last one.
  const count = Math.min(size, stops - 1);
  const legs = Array.from({ length: stops }, (_, from) => Array.from({ length: stops }, (_, to) => -between(from, to)));
  const order = bestOrder(
    count,
    (_, last, stop) => legs[last < 0 ? stops - 1 : last][stop],
    (stop) => legs[stop][count],
  );
  return order && count < size ? [count, ...order] : order;
}

/** Renumbers the stops so that every variant is one closed tour: the movable stops, then last, free and first. */
export function tourModel({ n, matrix, points = [], metric = "euclidean", open, first, last }: Tour): Model {
  const head = first === undefined ? [] : [first];
  const tail = last === undefined || last === first ? [] : [last];
  const movable: number[] = [];
  for (let stop = 0; stop < n; stop++) if (stop !== first && stop !== last) movable.push(stop);
  const stops = movable.concat(tail, open ? [FREE] : [], head);
  const distances = matrix ? fromMatrix(matrix, stops) : fromPoints(points, metric, stops);
  const { data, scale, symmetric, between } = distances;
  data[TourData.Stops] = stops.length;
  data[TourData.Metric] = distances.metric;
  data[TourData.FreeStop] = stops.indexOf(FREE);
  data[TourData.Symmetric] = Number(symmetric);
  data[TourData.Scale] = scale;
  const size = movable.length;
  return {
    code: ProblemCode.Tsp,
    size,
    scale,
    slack: distances.whole ? 0 : stops.length,
    leastFeasible: distances.leastFeasible,
    rounding: distances.rounding,
    takeNotice: () => distances.notice,
    defaultMove: symmetric ? "reverse" : "jump",
    data,
    score(order) {
      let length = 0;
      let from = size < stops.length ? stops.length - 1 : order[size - 1];
      for (let k = 0; k < stops.length; k++) {
        const to = k < size ? order[k] : k;
        length += between(from, to);
        from = to;
      }
      return -length;
    },
    program() {
      const shortest = shortestTour(size, stops.length, distances.unrounded ?? between);
      // Where every tour is infinite, the penalties tell which has the fewest forbidden legs.
      return shortest ?? shortestTour(size, stops.length, between) ?? [];
    },
    coding: {
      encode(solution, order) {
        const numbers = new Int32Array(n);
        movable.forEach((stop, number) => {
          numbers[stop] = number;
        });
        for (let k = 0; k < size; k++) order[k] = numbers[solution[head.length + k]];
      },
      decode: (order) =>
        head.concat(
          order.map((number) => movable[number]),
          tail,
        ),
    },
  };
}
