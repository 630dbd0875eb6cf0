import { PlanKind } from "../../../core/codes.portable.ts";
import type { LambdaControl } from "./control.ts";

/** λ as a function of the parent's value alone, so it holds until an improvement. A fixed λ is the simplest case. */
export function controlByValue(lambdaAt: (value: number) => number): LambdaControl {
  return {
    plan(plan, standing) {
      plan.lambdas[0] = lambdaAt(standing.value);
      plan.planLength = 1;
      plan.planKind = PlanKind.Resting;
    },
    advance: () => undefined,
    save: () => ({}),
  };
}
