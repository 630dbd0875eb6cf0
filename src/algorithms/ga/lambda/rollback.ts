import { PlanKind } from "../../../core/codes.portable.ts";
import { exp, log } from "../../../core/math.portable.ts";
import type { ControlState, LambdaControl, LambdaSequence } from "./control.ts";

const STEPS_PLANNED = 32;
const FIRST_SPAN = 10;

/**
 * The 1/5 rule with rollbacks (Bassin and Buzdalov, 2019). Failures raise λ as in the plain rule, but after a span of
 * them it falls back to its value at the last improvement, and the next span is one longer.
 */
export class RollbackRule implements LambdaControl {
  private state: NonNullable<ControlState["rollback"]>;

  constructor(
    private readonly factor: number,
    private readonly cap: number,
    saved: ControlState = {},
  ) {
    this.state = saved.rollback ?? [1, 0, 0];
  }

  plan(plan: LambdaSequence): void {
    const { state } = this;
    for (let step = 0; step < STEPS_PLANNED; step++) {
      plan.lambdas[step] = this.lambda;
      this.advance(1, false);
    }
    this.state = state;
    plan.planLength = STEPS_PLANNED;
    plan.planKind = PlanKind.Sequence;
  }

  advance(iterations: number, improved: boolean): void {
    for (let left = iterations - Number(improved); left > 0; left--) {
      const [base, failures, span] = this.state;
      this.state = failures + 1 === span ? [base, 0, span + 1] : [base, failures + 1, span];
    }
    if (improved) this.state = [Math.max(1, this.lambda / this.factor), 0, FIRST_SPAN];
  }

  save(): ControlState {
    return { rollback: this.state };
  }

  private get lambda(): number {
    const [base, failures] = this.state;
    return Math.min(this.cap, base * exp(Math.min(10, (log(this.factor) * failures) / 4)));
  }
}
