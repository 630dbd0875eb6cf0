import { checkKeys, checkType } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { ProblemCode } from "../portable/codes.ts";
import { QapData } from "../portable/layouts.ts";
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
} from "./matrix.ts";
import type { Model, ProblemKind } from "./model.ts";

export interface QapProblem {
  readonly type: "qap";
  readonly name: string;
  readonly n: number;
  readonly flow: Matrix;
  readonly distance: Matrix;
}

/** Minimise Σ flow[i][j] · distance[p[i]][p[j]] over permutations p. */
export function qap(input: { flow: MatrixInput; distance: MatrixInput; name?: string }): QapProblem {
  checkKeys("qap option", input, ["flow", "distance", "name"]);
  checkType("name", input.name, "string");
  const flow = copySquare("flow", input.flow);
  const distance = copySquare("distance", input.distance);
  if (flow.length !== distance.length) {
    throw new InputError(
      `flow has ${flow.length} rows and distance has ${distance.length}: they must be the same size`,
    );
  }
  return { type: "qap", name: input.name ?? "qap", n: flow.length, flow, distance };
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

function model({ n, flow, distance }: QapProblem): Model {
  const flows = magnitudesOf(flow);
  const distances = magnitudesOf(distance);
  const [flowScale, distanceScale] = scalesFor(flows, distances, n);
  const whole = flows.whole && distances.whole;
  const data = new Float64Array(QapData.Rows + 2 * n * n);
  // A row's sum has n products of two differences.
  data[QapData.Narrow] = Number(whole && 4 * n * (flows.largest + 1) * (distances.largest + 1) < 2 ** 31);
  data[QapData.Symmetric] = Number(isSymmetric(flow) && isSymmetric(distance));
  const flowUnits = writeUnits(flow, flowScale, data, QapData.Rows);
  const distanceUnits = writeUnits(distance, distanceScale, data, QapData.Rows + n * n);
  const flowError = flows.whole ? 0 : n * n * (distances.largest * distanceScale + 1);
  return {
    code: ProblemCode.Qap,
    size: n,
    scale: flowScale * distanceScale,
    slack: flowError + (distances.whole ? 0 : flows.total * flowScale),
    defaultMove: "exchange",
    data,
    score: (order) => -costOf(flowUnits, distanceUnits, order),
  };
}

export const qapKind: ProblemKind<QapProblem> = {
  recheck: ({ flow, distance, name }) => qap({ flow, distance, name }),
  minimizes: () => true,
  localSearch: ({ n }) => ({ budget: Math.min(2000 * n * n * n, 2.5e8 + 10 * n * n), leads: n <= 120 }),
  value: ({ flow, distance }, solution) => costOf(flow, distance, solution),
  identity: ({ flow, distance }) => [flow, distance],
  model,
};
