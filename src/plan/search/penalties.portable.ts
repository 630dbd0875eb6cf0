import { exp, log } from "../../core/math.portable.ts";
import { greater } from "../numbers.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Role, Update } from "./update.portable.ts";

/** The penalties adapt so that all rules hold this share of the time. */
const HELD: number = 0.3;
/** The most that a stage changes the logarithm of a penalty, once it has settled. */
const PENALTY_GAIN: number = 0.15;

/** The weights of the rules. */
export class Penalties {
  /** In evaluations: when the plan changed last. */
  changedAt: number = 0;
  private readonly rules: Update[] = [];

  constructor(private readonly objective: Objective) {
    for (let k = 0; k < objective.updates.length; k++)
      if (objective.updates[k].role === Role.Rule) this.rules.push(objective.updates[k]);
  }

  /** So much for a typical breach. */
  setAll(penalty: number): void {
    for (let k = 0; k < this.rules.length; k++) this.rules[k].weight = penalty / this.rules[k].unit;
    this.objective.reweigh();
  }

  /** Call before the plan changes, and at the end of a stage. */
  noteHeld(evaluations: number): void {
    for (let k = 0; k < this.rules.length; k++)
      if (this.rules[k].nonZero === 0) this.rules[k].heldFor += evaluations - this.changedAt;
    this.changedAt = evaluations;
  }

  /** With no haste they stay as they are. */
  adapt(stageLength: number, haste: number): void {
    const due = exp(log(HELD) / greater(1, this.rules.length));
    for (let k = 0; k < this.rules.length; k++) {
      const rule = this.rules[k];
      rule.weight = scaled(rule.weight, haste * PENALTY_GAIN * (due - rule.heldFor / stageLength));
      rule.heldFor = 0;
    }
  }
}

/** Feedback that finds nothing to act on must not run off to 0 or to infinity. */
export function scaled(value: number, logarithm: number): number {
  return Math.min(1e100, Math.max(1e-100, value * exp(logarithm)));
}
