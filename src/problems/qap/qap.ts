import { checkKeys, checkType } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { PERMUTATIONS } from "../../spaces/permutation.ts";
import { checkConstraints } from "../../spaces/rules/constrained-coding.ts";
import { copyPairs, type Pairs, Pins } from "../../spaces/rules/constraints.ts";
import type { ProblemKind } from "../kind.ts";
import {
  checkBound,
  copySquare,
  isSymmetric,
  type Magnitudes,
  magnitudesOf,
  type Matrix,
  type MatrixInput,
  scaleFor,
  writeUnits,
} from "../matrix.ts";
import type { Model } from "../model.ts";
import { QapData } from "./layout.portable.ts";

export interface QapProblem {
  readonly type: "qap";
  readonly name: string;
  readonly n: number;
  readonly flow: Matrix;
  readonly distance: Matrix;
  readonly pinned?: Pairs;
}

export interface QapInput {
  flow: MatrixInput;
  distance: MatrixInput;
  /** `[i, location]`: p[i] is that location. */
  pinned?: Pairs | undefined;
  name?: string | undefined;
}

/** Minimise Σ flow[i][j] · distance[p[i]][p[j]] over permutations p. */
export function qap(input: QapInput): QapProblem {
  checkKeys("qap option", input, ["flow", "distance", "pinned", "name"]);
  checkType("name", input.name, "string");
  const flow = copySquare("flow", input.flow);
  const distance = copySquare("distance", input.distance);
  if (flow.length !== distance.length) {
    throw new InputError(
      `flow has ${flow.length} rows and distance has ${distance.length}: they must be the same size`,
    );
  }
  const n = flow.length;
  const pinned = copyPairs("pinned", input.pinned ?? [], n);
  const isPinned = new Pins(n, pinned).freeItems.length < n;
  return { type: "qap", name: input.name ?? "qap", n, flow, distance, ...(isPinned && { pinned }) };
}

function costOf(flow: MatrixInput, distance: MatrixInput, places: ArrayLike<number>): number {
  let cost = 0;
  for (let i = 0; i < places.length; i++) {
    const flows = flow[i];
    const distances = distance[places[i]];
    for (let j = 0; j < places.length; j++) cost += flows[j] * distances[places[j]];
  }
  return cost;
}

/** Shares the bits of a double between the two matrices. Whole numbers need no more than they have. */
function scalesFor(flows: Magnitudes, distances: Magnitudes, n: number): [number, number] {
  checkBound(flows.total * distances.largest);
  const room = LIMITS.value / 8;
  const evenShare = distances.whole ? Math.max(1, distances.largest) : Math.sqrt(room) / n;
  const flowScale = scaleFor(flows.total, flows.whole, room / evenShare);
  return [flowScale, scaleFor(distances.largest, distances.whole, room / Math.max(1, flows.total * flowScale))];
}

/** Pinned facilities and their locations are renumbered to come last, past the positions that moves reach. */
function model({ n, pinned, ...matrices }: QapProblem): Model {
  const pins = new Pins(n, pinned);
  const size = pins.freeItems.length;
  const renumbered = (matrix: Matrix, numbers: number[]): Matrix =>
    pinned ? numbers.map((i) => numbers.map((j) => matrix[i][j])) : matrix;
  const flow = renumbered(matrices.flow, [...pins.freePositions, ...pins.positionOf.values()]);
  const distance = renumbered(matrices.distance, [...pins.freeItems, ...pins.positionOf.keys()]);
  const places = Int32Array.from({ length: n }, (_, k) => k);
  const flows = magnitudesOf(flow);
  const distances = magnitudesOf(distance);
  const [flowScale, distanceScale] = scalesFor(flows, distances, n);
  const whole = flows.whole && distances.whole;
  const data = new Float64Array(QapData.Rows + 2 * n * n);
  // A row's sum has n products of two differences.
  data[QapData.Narrow] = Number(whole && 4 * n * (flows.largest + 1) * (distances.largest + 1) < 2 ** 31);
  data[QapData.Order] = n;
  data[QapData.Symmetric] = Number(isSymmetric(flow) && isSymmetric(distance));
  const flowUnits = writeUnits(flow, flowScale, data, QapData.Rows);
  const distanceUnits = writeUnits(distance, distanceScale, data, QapData.Rows + n * n);
  const flowError = flows.whole ? 0 : n * n * (distances.largest * distanceScale + 1);
  return {
    code: ProblemCode.Qap,
    size,
    scale: flowScale * distanceScale,
    slack: flowError + (distances.whole ? 0 : flows.total * flowScale),
    defaultMove: "exchange",
    data,
    coding: pinned && pins,
    score(order) {
      places.set(order);
      return -costOf(flowUnits, distanceUnits, places);
    },
  };
}

export const qapKind: ProblemKind<QapProblem> = {
  space: PERMUTATIONS,
  recheck: ({ flow, distance, pinned, name }) => qap({ flow, distance, pinned, name }),

  minimizes: () => true,
  rules: { keys: ["pinned"], check: checkConstraints },
  localSearch: ({ n }) => ({ budget: Math.min(2000 * n * n * n, 2.5e8 + 10 * n * n), leads: n <= 120 }),
  value: ({ flow, distance }, solution) => costOf(flow, distance, solution),
  identity: ({ flow, distance, pinned }) => (pinned ? [flow, distance, pinned] : [flow, distance]),
  model,
};
