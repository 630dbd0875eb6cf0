import type { TimedRun } from "../../../solver/run/run.ts";
import type { TracePoint } from "../../../solver/run/trace.ts";

export type Improvement = [evaluations: number, value: number, watched?: Record<string, number>];

const TOLERANCE = 0.01;

/** Leaves out only those improvements without which no hitting time is 1% late, and no value within a budget is 1% off. */
export class Improvements {
  private readonly kept: Improvement[] = [];
  /** The last one, which the next may or may not stand for. */
  private pending: Improvement | undefined;
  /** The evaluations of the first since the last that was kept. */
  private pendingSince = Infinity;

  constructor(private readonly minimize: boolean) {}

  note([evaluations, value, , watched]: TracePoint): void {
    const { kept, pending } = this;
    if (pending && !this.canDrop(pending, evaluations)) this.keep(pending);
    // A noisy function's value may prove false, and a worse one take its place.
    while (kept.length > 0 && !this.isBetter(value, kept[kept.length - 1][1])) kept.pop();
    this.pending = watched ? [evaluations, value, watched] : [evaluations, value];
    this.pendingSince = Math.min(this.pendingSince, evaluations);
  }

  /** The run's trace ends with its best value that holds. */
  endAt(last: TracePoint | undefined): Improvement[] {
    if (!last) return [];
    if (last[1] !== this.pending?.[1]) this.note(last);
    return [...this.kept, this.pending!];
  }

  private isBetter(value: number, than: number): boolean {
    return this.minimize ? value < than : value > than;
  }

  private canDrop([, value]: Improvement, nextEvaluations: number): boolean {
    const before = this.kept.at(-1)?.[1] ?? NaN;
    return (
      Math.abs(value - before) < TOLERANCE * Math.abs(value) && nextEvaluations < (1 + TOLERANCE) * this.pendingSince
    );
  }

  private keep(improvement: Improvement): void {
    this.kept.push(improvement);
    this.pendingSince = Infinity;
  }
}

/** Calls `note` now, and at each improvement. */
export function onEachImprovement({ search }: TimedRun, note: () => void): void {
  const earlier = search.onImprovement;
  search.onImprovement = (tally) => {
    earlier?.(tally);
    note();
  };
  note();
}

/** For a run with a trace. Returns a reader of its improvements. */
export function followImprovements(run: TimedRun): () => Improvement[] {
  const { trace, task } = run.search;
  const improvements = new Improvements(task.unit < 0);
  onEachImprovement(run, () => trace?.last && improvements.note(trace.last));
  return () => improvements.endAt(trace?.last);
}
