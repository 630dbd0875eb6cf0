import { LIMITS } from "../../../core/limits.ts";
import { isSymmetric, magnitudesOf, type Matrix, scaleFor, writeUnits } from "../../matrix.ts";
import type { Penalties } from "../../model.ts";
import { TourData } from "../layout.portable.ts";
import { FREE } from "../tour.ts";
import { MetricCode, toUnits } from "./metrics.portable.ts";
import { type ForbiddenLegs, penaliseForbiddenLegs, surveyForbiddenLegs } from "./penalties.ts";
import { distanceBetween, isRounded, longestDistance, type Metric, METRICS, writeVectors } from "./points.ts";

export interface Distances {
  data: Float64Array;
  metric: MetricCode;
  symmetric: boolean;
  whole: boolean;
  scale: number;
  between: (from: number, to: number) => number;
  /** In the user's own numbers, where the units may be too coarse to tell which tour is best. */
  unrounded?: (from: number, to: number) => number;
  penalties?: (Penalties & { penalty: number }) | undefined;
}

/** The scale at which a tour's penalties still add up exactly. Whole numbers are rounded too, if they must be. */
function scaleWithPenalties(plain: number, { span, mostPerTour }: ForbiddenLegs): number {
  let scale = plain;
  while ((mostPerTour + 1) * span * scale > LIMITS.value) scale /= 2;
  return scale;
}

/** `data` gets `spare` entries after the rows. `adjust` may change legs that no solution has. */
export function fromMatrix(
  matrix: Matrix,
  stops: number[],
  spare: number,
  adjust: (rows: Float64Array[], symmetric: boolean) => void,
): Distances {
  const { largest, whole, anyInfinite } = magnitudesOf(matrix);
  const plainScale = scaleFor(largest * stops.length, whole);
  const scale = anyInfinite ? scaleWithPenalties(plainScale, surveyForbiddenLegs(matrix)) : plainScale;
  const data = new Float64Array(TourData.Rows + stops.length ** 2 + spare);
  const renumbered = stops.every((stop, k) => stop === k)
    ? matrix
    : stops.map((from) => stops.map((to) => (from === FREE || to === FREE ? 0 : matrix[from][to])));
  const rows = writeUnits(renumbered, scale, data, TourData.Rows);
  const symmetric = isSymmetric(matrix);
  adjust(rows, symmetric);
  const penalised = anyInfinite ? penaliseForbiddenLegs(rows) : undefined;
  return {
    data,

    metric: MetricCode.Matrix,
    symmetric,
    whole: whole && scale === 1,
    scale,
    penalties: penalised && {
      leastFeasible: -penalised.longest,
      penalty: penalised.penalty,
      rounding: whole ? 0 : 1 / plainScale,
      warning:
        whole && scale < 1
          ? `with so many forbidden legs, the search rounds distances this large to multiples of ${1 / scale}; the value is exact`
          : undefined,
    },
    between: (a, b) => rows[a][b],
    unrounded: (a, b) => renumbered[a][b],
  };
}

export function fromPoints(points: Matrix, name: Metric, stops: number[], spare: number): Distances {
  const metric = METRICS[name];
  const whole = isRounded(name);
  const scale = scaleFor(longestDistance(points, name) * stops.length, whole);
  const data = new Float64Array(TourData.Rows + 3 * stops.length + spare);
  const renumbered = stops.map((stop) => points[stop] ?? [0, 0]);
  const vectors = writeVectors(renumbered, name, data.subarray(TourData.Rows));
  const between = (from: number, to: number): number =>
    stops[from] === FREE || stops[to] === FREE ? 0 : toUnits(distanceBetween(vectors, metric, from, to), scale);
  return { data, metric, symmetric: true, whole, scale, between };
}
