/** Evaluations so far, the best value, and the λ that found it (1 for the algorithms without one); and what the problem watches. */
export type TracePoint = [evaluations: number, value: number, lambda: number, watched?: Record<string, number>];

export interface TraceState {
  points: TracePoint[];
  /** The last improvement, if thinning has not kept it. */
  latest: TracePoint | null;
}

const EVALUATION_STEP = 1.05;

/**
 * The next distance to the optimum that a trace records, below `distance`. The levels are the same for all runs of
 * a size: multiples of 1/32 of the span of values, then the powers of √2 rounded down, then 0. A user's function may
 * start beyond the span, where the levels are those powers too.
 */
export function nextLevel(span: number, distance: number): number {
  const step = Math.ceil(span / 32);
  if (distance > 3 * step && distance <= span) return (Math.ceil(distance / step) - 1) * step;
  let level = 0;
  for (let square = 1; Math.floor(Math.sqrt(square)) < distance; square *= 2) level = Math.floor(Math.sqrt(square));
  return distance > span ? Math.max(level, span) : level;
}

/**
 * Keeps a few dozen of a run's improvements. With a known optimum they are the first to reach each level, so those
 * hitting times are exact. Otherwise no improvement is followed by a kept one more than 5% of the evaluations later.
 */
export class Trace {
  private readonly points: TracePoint[];
  private latest: TracePoint | null;
  /** Minus the distance to the optimum, or with none known the evaluations, from which the next point is due. */
  private due = -Infinity;

  constructor(
    private readonly optimum: number | undefined,
    private readonly n: number,
    saved: TraceState = { points: [], latest: null },
  ) {
    this.points = [];
    saved.points.forEach((point) => this.keep(point));
    this.latest = saved.latest;
  }

  record(evaluations: number, value: number, lambda: number, watched?: TracePoint[3]): void {
    const point: TracePoint = [evaluations, value, Math.round(lambda * 100) / 100];
    if (watched) point.push(watched);
    if (this.optimum === undefined && evaluations >= this.due && this.latest) this.points.push(this.latest);
    if ((this.optimum === undefined ? evaluations : -Math.abs(this.optimum - value)) >= this.due) this.keep(point);
    else this.latest = point;
  }

  /** Takes back improvements that have proved false. */
  dropWhere(isFalse: (point: TracePoint) => boolean): void {
    const sound = this.read().filter((point) => !isFalse(point));
    this.points.length = 0;
    this.latest = null;
    this.due = -Infinity;
    sound.forEach((point) => this.keep(point));
  }

  get last(): TracePoint | undefined {
    return this.latest ?? this.points.at(-1);
  }

  read(): TracePoint[] {
    return this.latest ? [...this.points, this.latest] : [...this.points];
  }

  save(): TraceState {
    return { points: [...this.points], latest: this.latest };
  }

  private keep(point: TracePoint): void {
    const [evaluations, value] = point;
    const { optimum } = this;
    this.points.push(point);
    this.latest = null;
    this.due =
      optimum === undefined
        ? evaluations * EVALUATION_STEP
        : -nextLevel(Math.max(optimum, this.n), Math.abs(optimum - value));
  }
}
