import { needingAllSteps } from "./engines/ts/local-search.ts";
import { parseProblem as readProblem } from "./formats/parse-problem.ts";
import { flowShop as makeFlowShop } from "./problems/flow-shop.ts";
import { linearOrdering as makeLinearOrdering } from "./problems/linear-ordering.ts";
import { qap as makeQap } from "./problems/qap.ts";

export const parseProblem = /* @__PURE__ */ needingAllSteps(readProblem);
export const flowShop = /* @__PURE__ */ needingAllSteps(makeFlowShop);
export const linearOrdering = /* @__PURE__ */ needingAllSteps(makeLinearOrdering);
export const qap = /* @__PURE__ */ needingAllSteps(makeQap);

export type { ArrangeOptions } from "./arrange/arrange-with.ts";
export { arrange } from "./arrange/index.ts";
export { InputError } from "./base/errors.ts";
export type { LambdaContext, LambdaPolicy } from "./lambda/user-policy.ts";
export { custom, type CustomInput, type CustomProblem, type Delta, type Fitness } from "./problems/custom.ts";
export { ham } from "./problems/ham.ts";
export { evaluate } from "./problems/index.ts";
export { oneMax } from "./problems/one-max.ts";
export { sorting } from "./problems/sorting.ts";
export { tsp } from "./problems/tsp.ts";
export type { Run } from "./solver/run/run.ts";
export type { RunOptions } from "./solver/settings/options.ts";
export { createRun, solve } from "./solver/solve.ts";
export type * from "./types.ts";
