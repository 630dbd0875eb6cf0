import { TourData } from "../../layouts.ts";
import { RuledSteps } from "./ruled-steps.ts";
import { TourSteps } from "./tour-steps.ts";

export function tourStepsFor(size: i32, data: Floats, workspace: Workspace): TourSteps {
  if (data[TourData.Rules] !== 0) return new RuledSteps(size, data, workspace);
  return new TourSteps(size, data, workspace);
}
