import { TourData } from "../layout.portable.ts";
import { RuledSteps } from "../rules/ruled-steps.portable.ts";
import { TourSteps } from "./tour-steps.portable.ts";

export function tourStepsFor(size: i32, data: Floats, workspace: Workspace): TourSteps {
  if (data[TourData.Rules] !== 0) return new RuledSteps(size, data, workspace);
  return new TourSteps(size, data, workspace);
}
