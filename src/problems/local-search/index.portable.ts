import { ProblemCode } from "../../core/codes.portable.ts";
import { ShopSteps } from "../flow-shop/steps.portable.ts";
import { OrderingSteps } from "../ordering/steps.portable.ts";
import { AssignmentSteps } from "../qap/steps.portable.ts";
import { tourStepsFor } from "../tsp/local-search/index.portable.ts";
import { Steps } from "./steps.portable.ts";

export function stepsFor(problem: ProblemCode, size: i32, data: Floats, workspace: Workspace): Steps {
  if (problem === ProblemCode.Tsp || problem === ProblemCode.RuledTour) return tourStepsFor(size, data, workspace);
  if (problem === ProblemCode.FlowShop) return new ShopSteps(size, data, workspace.ints(size), workspace);
  if (problem === ProblemCode.Qap) return new AssignmentSteps(size, data, workspace);
  if (problem === ProblemCode.LinearOrdering) return new OrderingSteps(size, data, workspace);
  throw new Error("the local search has no steps for this problem");
}
