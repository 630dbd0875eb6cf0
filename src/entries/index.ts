export { parseProblem } from "./read.ts";
export * from "./solver.ts";
