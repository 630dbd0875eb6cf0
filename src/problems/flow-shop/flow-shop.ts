import { checkInteger, checkKeys, checkList, checkNumber, checkType } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { LIMITS } from "../../core/limits.ts";
import { PERMUTATIONS } from "../../spaces/permutation.ts";
import type { ProblemKind } from "../kind.ts";
import { copyRows, magnitudesOf, type Matrix, type MatrixInput, scaleFor, writeUnits } from "../matrix.ts";
import type { Model } from "../model.ts";
import { ShopData } from "./layout.portable.ts";

export interface FlowShopProblem {
  readonly type: "flow-shop";
  readonly name: string;
  readonly n: number;
  readonly times: Matrix;
}

/** Minimise the makespan of jobs that pass all machines in one order. `times` has a row for each job. */
export function flowShop(input: { times: MatrixInput; name?: string | undefined }): FlowShopProblem {
  checkKeys("flowShop option", input, ["times", "name"]);
  checkType("name", input.name, "string");
  const rows = checkList("times", input.times);
  const n = checkInteger("the number of jobs", rows.length, 1, LIMITS.flowShopTimes);
  const machines = checkList("times[0]", rows[0]).length;
  checkInteger("jobs × machines", n * machines, 1, LIMITS.flowShopTimes);
  const times = copyRows("times", rows, machines);
  times.forEach((row, job) => row.forEach((time, k) => time < 0 && checkNumber(`times[${job}][${k}]`, time, 0)));
  return { type: "flow-shop", name: input.name ?? "flow-shop", n, times };
}

function makespanOf(times: MatrixInput, jobs: ArrayLike<number>, finishes: Float64Array): number {
  finishes.fill(0);
  let finish = 0;
  for (let k = 0; k < jobs.length; k++) {
    const row = times[jobs[k]];
    finish = 0;
    for (let machine = 0; machine < finishes.length; machine++) {
      finish = Math.max(finish, finishes[machine]) + row[machine];
      finishes[machine] = finish;
    }
  }
  return finish;
}

function model({ n, times }: FlowShopProblem): Model {
  const machines = times[0].length;
  const { total, whole } = magnitudesOf(times);
  const scale = scaleFor(total, whole);
  const data = new Float64Array(ShopData.Rows + n * machines);
  data[ShopData.Narrow] = Number(whole && total < 2 ** 30);
  data[ShopData.Machines] = machines;
  const units = writeUnits(times, scale, data, ShopData.Rows);
  const finishes = new Float64Array(machines);
  return {
    code: ProblemCode.FlowShop,
    size: n,
    scale,
    slack: whole ? 0 : n + machines,
    defaultMove: "jump",
    data,
    score: (order) => -makespanOf(units, order, finishes),
  };
}

export const flowShopKind: ProblemKind<FlowShopProblem> = {
  space: PERMUTATIONS,
  recheck: ({ times, name }) => flowShop({ times, name }),
  minimizes: () => true,
  localSearch: ({ n, times }) => ({
    budget: Math.min(150 * n * n * n, Math.ceil(3e8 / (times[0].length + 2)) + 200 * n),
    leads: true,
  }),
  value: ({ times }, solution) => makespanOf(times, solution, new Float64Array(times[0].length)),
  identity: ({ times }) => [times],
  model,
};
