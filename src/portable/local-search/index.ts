import { ProblemCode } from "../codes.ts";
import { AssignmentSteps } from "./assignment-steps.ts";
import { OrderingSteps } from "./ordering-steps.ts";
import { ShopSteps } from "./shop/shop-steps.ts";
import { Steps } from "./steps.ts";
import { tourStepsFor } from "./tour/index.ts";

export function stepsFor(problem: ProblemCode, size: i32, data: Floats, workspace: Workspace): Steps {
  if (problem === ProblemCode.Tsp || problem === ProblemCode.RuledTour) return tourStepsFor(size, data, workspace);
  if (problem === ProblemCode.FlowShop) return new ShopSteps(size, data, workspace.ints(size), workspace);
  if (problem === ProblemCode.Qap) return new AssignmentSteps(size, data, workspace);
  if (problem === ProblemCode.LinearOrdering) return new OrderingSteps(size, data, workspace);
  throw new Error("the local search has no steps for this problem");
}
