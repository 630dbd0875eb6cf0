import { atOnce, type Stages } from "../../base/stages.ts";
import { meets } from "../../base/ties.ts";
import type { Task } from "../settings/task.ts";

interface Standing {
  readonly bestValue: number;
  bestSolution(): Stages<number[]>;
}

/** Tells when the value that would be reported meets the target. The search's own value is rounded, and may not. */
export class Target {
  /** The search's value when its solution last fell short. */
  private missedAt = NaN;

  constructor(
    private readonly task: Task,
    private readonly target: number,
  ) {}

  isMetBy(search: Standing): boolean {
    const { problem, kind, model, unit, precision } = this.task;
    const { bestValue } = search;
    const isMet = (value: number): boolean => meets(value, this.target, unit < 0, precision);
    if (model.slack === 0) return isMet(bestValue);
    if (bestValue === this.missedAt || !isMet(bestValue + model.slack * unit)) return false;
    if (isMet(kind.value(problem, atOnce(search.bestSolution())))) return true;
    this.missedAt = bestValue;
    return false;
  }
}
