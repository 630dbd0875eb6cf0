export { parseProblem } from "./read.ts";
export * from "./worker-solver.ts";
