import type { Problem } from "./index.ts";
import { isSpherical } from "./tsp/distances/points.ts";

const QUANTITIES: Partial<Record<Problem["type"], string>> = {
  ham: "items in place",
  onemax: "ones",
  tsp: "length",
  qap: "cost",
  plan: "cost",
  "flow-shop": "makespan",
  "linear-ordering": "weight",
};

/** What a problem's value measures, for labels. It has a unit only on the globe; elsewhere it is the data's own. */
export function quantityOf(problem: Problem): { quantity: string; unit?: string } {
  const unit = problem.type === "tsp" && isSpherical(problem.metric) ? "km" : undefined;
  return { quantity: QUANTITIES[problem.type] ?? "value", unit };
}
