import type { PlanData } from "./data.ts";
import type { PlanEngine } from "./engines.ts";

/** A second's worth, in the unit of `Layout.work`. */
const WORK_PER_SECOND = 3e8;
/** While no plan keeps the rules, the budget is given so many times. */
const MOST_ATTEMPTS = 5;

/** Few items have few plans, which so many evaluations cover however cheap they are. */
const evaluationsPerAttempt = (items: number): number => 20_000 + 2000 * items * items;

/** No run with the default budget makes more evaluations. */
export const mostEvaluations = ({ items }: PlanData): number => MOST_ATTEMPTS * evaluationsPerAttempt(items) + 1;

/** Which attempt is under way, from 1, and what had been done before it. */
export interface Attempt {
  number: number;
  evaluations: number;
  work: number;
}

/** What a run with no limit gets: about a second for each hundred items. From 500 on it is less, since tables outgrow the cache. It is counted, so that a seed repeats the run. */
export class DefaultBudget {
  private readonly evaluations: number;
  private readonly work: number;

  constructor(
    private readonly engine: PlanEngine,
    { items }: PlanData,
    private readonly attempt: Attempt,
  ) {
    this.evaluations = evaluationsPerAttempt(items);
    this.work = WORK_PER_SECOND * Math.max(0.5, Math.min(items / 100, Math.sqrt(items / 20)));
  }

  /** How much of the current attempt is spent. */
  shareAt(evaluations: number): number {
    const byWork = (this.engine.work - this.attempt.work) / this.work;
    return Math.max(byWork, (evaluations - this.attempt.evaluations) / this.evaluations);
  }

  /** Begins another attempt if one is due, and says so. */
  renew(evaluations: number): boolean {
    if (this.engine.bestBreach === 0 || this.attempt.number === MOST_ATTEMPTS) return false;
    Object.assign(this.attempt, { number: this.attempt.number + 1, evaluations, work: this.engine.work });
    return true;
  }
}
