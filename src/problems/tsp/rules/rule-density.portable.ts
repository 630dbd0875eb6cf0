import { RuleData } from "../../../spaces/rules/layout.portable.ts";
import { TourData } from "../layout.portable.ts";

const MOST_SWEPT = 800;

/** With more than a pair for ten items, a long chain of changes hardly ever keeps them all. */
export function hasDenseRules(data: Floats): boolean {
  const rules = data[TourData.Rules] as i32;
  return rules !== 0 && 10 * data[rules + RuleData.PairCount] > data[rules + RuleData.Items];
}

/** Whether a tour is small enough, and its chains poor enough, for all swaps beside a site to be tried. */
export function isSwept(data: Floats): boolean {
  if (data[TourData.Rules] === 0 || data[TourData.Width] !== 1 || data[TourData.Stops] > MOST_SWEPT) return false;
  return data[TourData.Symmetric] === 0 || hasDenseRules(data);
}

/** Whether pins cut a tour into more runs than chains can share the map out among. Pins side by side cut it once. */
export function isCutUp(data: Floats): boolean {
  const rules = data[TourData.Rules] as i32;
  return rules !== 0 && data[rules + RuleData.RunCount] > 2;
}

/** Whether rounds of annealing take turns with the chains. They cannot move strokes. */
export function isAnnealed(data: Floats): boolean {
  return isCutUp(data) && data[TourData.Width] === 1;
}
