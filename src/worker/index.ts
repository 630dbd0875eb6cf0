export { InputError } from "../base/errors.ts";
export { parseProblem } from "../formats/parse-problem.ts";
export { flowShop } from "../problems/flow-shop.ts";
export { ham } from "../problems/ham.ts";
export { linearOrdering } from "../problems/linear-ordering.ts";
export { oneMax } from "../problems/one-max.ts";
export { qap } from "../problems/qap.ts";
export { tsp } from "../problems/tsp.ts";
export { solve, type WorkerSolveOptions } from "./solve.ts";
