import { atOnce, type Stages } from "../../core/stages.ts";
import { isOff, isTie, meets, toleranceAt } from "../../core/ties.ts";
import { isAsynchronous } from "../../problems/model.ts";
import type { Task } from "../../search/task.ts";

/** Once a function has proved noisy, the median of so many values decides whether it meets a goal. */
const CALLS_UNDER_NOISE = 9;

interface Standing {
  readonly bestValue: number;
  bestSolution(): Stages<number[]>;
  /** Takes a fresh value of the best solution in place of the one that the search had. */
  correctBest(value: number): void;
}

/**
 * Tells when the value that would be reported meets the optimum or the target. The search's own value may not: it is
 * rounded, and a black-box function may be noisy or have a wrong delta.
 */
export class Goal {
  /** The fresh value that met the goal. The result reports it, since another call might differ. */
  confirmedValue: number | undefined;
  /** Whether a fresh value has contradicted the search. */
  wasMisled = false;
  /** The search's value when its solution last fell short. */
  private missedAt = NaN;

  constructor(
    private readonly task: Task,
    private readonly target: number | undefined,
  ) {}

  /** The least score that meets the optimum or the target, if the search's scores are exact. */
  get hitScore(): number {
    const { optimum, unit, precision } = this.task;
    const least = (goal?: number): number =>
      goal === undefined ? Infinity : goal / unit - toleranceAt(Math.abs(goal), precision) / Math.abs(unit);
    return Math.min(least(optimum), least(this.target));
  }

  reachedBy(search: Standing): "optimum" | "target" | undefined {
    const { problem, kind, model, unit, optimum } = this.task;
    const { bestValue } = search;
    const isExact = model.blackBox ? isAsynchronous(model) : model.slack === 0;
    if (isExact) return this.reachedAt(bestValue);
    const hopeful = bestValue + model.slack * unit;
    if (bestValue === this.missedAt || !(this.meets(hopeful, optimum) || this.meets(hopeful, this.target)))
      return undefined;

    const solution = atOnce(search.bestSolution());
    const values = Array.from({ length: this.wasMisled ? CALLS_UNDER_NOISE : 1 }, () => kind.value(problem, solution));
    const value = values.sort((a, b) => a - b || 0)[values.length >> 1];
    const reached = this.reachedAt(value);
    if (model.blackBox && isOff(0, bestValue, value)) {
      this.wasMisled = true;
      search.correctBest(value);
    }
    if (reached) this.confirmedValue = value;
    else this.missedAt = bestValue === search.bestValue ? bestValue : NaN;
    return reached;
  }

  private meets(value: number, goal: number | undefined): boolean {
    return goal !== undefined && Number.isFinite(value) && meets(value, goal, this.task.unit < 0, this.task.precision);
  }

  reachedAt(value: number): "optimum" | "target" | undefined {
    const { optimum, precision } = this.task;
    if (optimum !== undefined && isTie(value, optimum, precision)) return "optimum";
    return this.meets(value, this.target) ? "target" : undefined;
  }
}
