import { PlanKind } from "../../../core/codes.portable.ts";
import { exp, log } from "../../../core/math.portable.ts";
import type { ControlState, LambdaControl, LambdaSequence } from "./control.ts";
import { capped } from "./policy.ts";

/** At the best λ on Ham the mutants show about so many different values, at almost every distance and size. */
const WANTED = 4.5;
/** One iteration in so many is counted, which lets the others be planned ahead. */
const PERIOD = 8;
const LOG_STEP = log(1.17);
const AFTER_IMPROVEMENT = 1.15;

/** On a plateau the mutants never differ, and λ would climb until each is a random order. */
export function spreadCap(n: number): number {
  return Math.max(4, 2 * Math.sqrt(n));
}

/** Raises λ while the mutants have few different values, and lowers it while they have many, or after an improvement. */
export class SpreadRule implements LambdaControl {
  private lambda: number;
  private uncounted: number;
  /** The step for each count, as far as it has been needed. */
  private readonly steps: number[] = [];

  constructor(
    private readonly cap: number,
    saved: ControlState = {},
  ) {
    this.lambda = saved.lambda ?? 1;
    this.uncounted = saved.uncounted ?? 0;
  }

  plan(plan: LambdaSequence): void {
    // Whole numbers recur, so their distributions need not be tabulated anew.
    const lambda = Math.min(Math.ceil(this.lambda), this.cap);
    plan.planLength = PERIOD - this.uncounted;
    for (let step = 0; step < plan.planLength; step++) plan.lambdas[step] = lambda;
    plan.planKind = PlanKind.Sequence;
    plan.countedStep = plan.planLength - 1;
  }

  advance(iterations: number, improved: boolean, spread: number): void {
    this.uncounted += iterations;
    if (this.uncounted === PERIOD) {
      this.uncounted = 0;
      this.steps[spread] ??= exp((WANTED - spread) * LOG_STEP);
      this.lambda = capped(this.lambda * this.steps[spread], this.cap);
    }
    if (improved) this.lambda = capped(this.lambda / AFTER_IMPROVEMENT, this.cap);
  }

  save(): ControlState {
    return { lambda: this.lambda, uncounted: this.uncounted };
  }
}
