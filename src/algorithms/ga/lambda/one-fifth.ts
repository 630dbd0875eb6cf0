import { PlanKind } from "../../../core/codes.portable.ts";
import type { ControlState, LambdaControl, LambdaSequence } from "./control.ts";

const STEPS_PLANNED = 16;

/** The 1/5 success rule: λ is divided by F after an improvement and multiplied by F^(1/4) otherwise. */
export class OneFifthRule implements LambdaControl {
  private lambda: number;
  private readonly growth: number;

  constructor(
    private readonly factor: number,
    private readonly cap: number,
    saved: ControlState = {},
  ) {
    this.lambda = saved.lambda ?? 1;
    this.growth = Math.sqrt(Math.sqrt(factor));
  }

  plan(plan: LambdaSequence): void {
    let lambda = this.lambda;
    let length = 1;
    plan.lambdas[0] = lambda;
    while (lambda < this.cap && length < STEPS_PLANNED) {
      lambda = this.grown(lambda);
      plan.lambdas[length++] = lambda;
    }
    plan.planLength = length;
    plan.planKind = lambda < this.cap ? PlanKind.Sequence : PlanKind.Resting;
  }

  advance(iterations: number, improved: boolean): void {
    const failures = iterations - Number(improved);
    for (let k = 0; k < failures && this.lambda < this.cap; k++) this.lambda = this.grown(this.lambda);
    if (improved) this.lambda = Math.max(1, this.lambda / this.factor);
  }

  save(): ControlState {
    return { lambda: this.lambda };
  }

  private grown(lambda: number): number {
    return Math.min(this.cap, lambda * this.growth);
  }
}
