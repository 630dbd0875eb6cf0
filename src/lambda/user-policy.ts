import { checkNumber } from "../base/checks.ts";
import { LIMITS } from "../base/limits.ts";
import { PlanKind } from "../portable/codes.ts";
import type { ControlState, LambdaControl, Plan, Standing } from "./control.ts";

export interface LambdaContext extends Standing {
  readonly n: number;
  /** The λ of the last iteration; 1 before the first. */
  readonly lambda: number;
  /** Whether the last iteration made the parent strictly better; undefined before the first. */
  readonly improved: boolean | undefined;
}

/** Gives the λ of the next iteration, from 1 to 4096. It is asked once for each. */
export type LambdaPolicy = (context: LambdaContext) => number;

export class UserPolicy implements LambdaControl {
  private lambda: number;
  private improved: boolean | undefined;
  /** An answer that no iteration has used yet. */
  private upcoming: number | undefined;

  constructor(
    private readonly policy: LambdaPolicy,
    private readonly n: number,
    saved: ControlState = {},
  ) {
    this.lambda = saved.lambda ?? 1;
    this.improved = saved.improved;
    this.upcoming = saved.upcoming?.[0];
  }

  plan(plan: Plan, { value, evaluations, iterations }: Standing): void {
    const { policy, n, lambda, improved } = this;
    this.upcoming ??= checkNumber(
      "the λ that the policy returned",
      policy({ n, lambda, improved, value, evaluations, iterations }),
      1,
      LIMITS.lambda,
    );
    plan.lambdas[0] = this.upcoming;
    plan.planLength = 1;
    plan.planKind = PlanKind.Sequence;
  }

  advance(iterations: number, improved: boolean): void {
    if (iterations === 0) return;
    this.lambda = this.upcoming ?? this.lambda;
    this.improved = improved;
    this.upcoming = undefined;
  }

  save(): ControlState {
    return { lambda: this.lambda, improved: this.improved, upcoming: this.upcoming ? [this.upcoming] : [] };
  }
}
