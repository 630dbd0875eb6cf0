// All of lambdaperm/worker but the file readers.
export { InputError } from "../core/errors.ts";
export { flowShop } from "../problems/flow-shop/flow-shop.ts";
export { ham } from "../problems/benchmarks/ham.ts";
export { linearOrdering } from "../problems/ordering/linear-ordering.ts";
export { oneMax } from "../problems/benchmarks/one-max.ts";
export { qap } from "../problems/qap/qap.ts";
export { sorting } from "../problems/benchmarks/sorting.ts";
export { tsp } from "../problems/tsp/tsp.ts";
export type * from "./types.ts";
export { arrange, type WorkerArrangeOptions } from "../worker/arrange.ts";
export { type ProblemModule, solve, type WorkerSolveOptions } from "../worker/solve.ts";
export { plan, type WorkerPlanOptions } from "../worker/plan.ts";
export type { PlanProgress, PlanResult } from "../plan/run.ts";
