// All of lambdaperm but the file readers.
export type { ArrangeOptions } from "../arrange/arrange-with.ts";
export { arrange } from "../arrange/index.ts";
export { InputError } from "../core/errors.ts";
export type { LambdaPolicy, PolicyContext } from "../algorithms/ga/lambda/user-policy.ts";
export { custom, type CustomInput, type CustomProblem, type Delta, type Fitness } from "../problems/custom/custom.ts";
export type { SpaceOption } from "../spaces/option.ts";
export { flowShop } from "../problems/flow-shop/flow-shop.ts";
export { ham } from "../problems/benchmarks/ham.ts";
export { evaluate } from "../problems/index.ts";
export { linearOrdering } from "../problems/ordering/linear-ordering.ts";
export { oneMax } from "../problems/benchmarks/one-max.ts";
export { qap } from "../problems/qap/qap.ts";
export { sorting } from "../problems/benchmarks/sorting.ts";
export { tsp } from "../problems/tsp/tsp.ts";
export type { Run } from "../solver/run/loop.ts";
export type { RunOptions } from "../algorithms/options.ts";
export { createRun, solve } from "../solver/solve.ts";
export type * from "./types.ts";
