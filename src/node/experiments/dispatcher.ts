import type { Notify } from "../../core/notices.ts";
import type { Executor, Job } from "./job.ts";

export interface ExperimentProgress {
  /** Runs, counting those that were stored before. */
  done: number;
  total: number;
  /** An estimate, which is rough until the largest size has finished a run. */
  secondsLeft: number | undefined;
}

/** The runs of one problem with one algorithm. */
export interface Cell {
  readonly key: string;
  readonly job: Omit<Job, "runs">;
  /** Cells of one family cost about in proportion to their weights. */
  readonly family: string;
  readonly weight: number;
  /** The runs `first`, `first + step`, … up to `last` belong to this process. */
  readonly first: number;
  readonly step: number;
  readonly last: number;
}

interface Watchers {
  signal?: AbortSignal;
  onProgress?: (progress: ExperimentProgress) => void;
  onNotice: Notify;
}

interface CellState extends Cell {
  next: number;
  missing: number;
  timedRuns: number;
  timedSeconds: number;
}

const MOST_RUNS_PER_JOB = 1000;

/** Hands out the missing runs in jobs, smallest problems first, sized by what earlier jobs of the cell took. */
export class Dispatcher {
  private readonly cells: CellState[];
  private current = 0;
  private total = 0;
  private readonly started = performance.now();

  constructor(
    cells: readonly Cell[],
    private readonly isDone: (cell: string, run: number) => boolean,
  ) {
    this.cells = cells.map((cell) => {
      let missing = 0;
      for (let run = cell.first; run <= cell.last; run += cell.step, this.total++)
        missing += Number(!isDone(cell.key, run));
      return { ...cell, next: cell.first, missing, timedRuns: 0, timedSeconds: 0 };
    });
  }

  get missing(): number {
    return this.cells.reduce((sum, cell) => sum + cell.missing, 0);
  }

  /** Whether these runs, of the cell with this seed base on the problem of this name, belong to this process. */
  plans(seedBase: string, name: string, runs: readonly number[]): boolean {
    return this.cells.some(
      ({ job, first, step, last }) =>
        job.seedBase === seedBase &&
        job.name === name &&
        runs.every((run) => run <= last && (run - first) % step === 0),
    );
  }

  /** Runs every missing run. On an abort it returns at once; on a failure it rejects. */
  async runAll<Entry>(
    executor: Executor<Entry>,
    store: (records: Entry[]) => void,
    { signal, onProgress, onNotice }: Watchers,
  ): Promise<void> {
    const told = new Set<string>();
    let over = false;
    const lane = async (): Promise<void> => {
      for (let next = this.take(executor); next && !over; next = this.take(executor)) {
        const { cell, runs } = next;
        const { records, seconds, notices = [] } = await executor.run({ ...cell.job, runs });
        if (over) return;
        store(records);
        for (const [notice, code] of notices) {
          if (!told.has(notice)) onNotice(notice, code);
          told.add(notice);
        }
        cell.missing -= runs.length;
        cell.timedRuns += runs.length;
        cell.timedSeconds += seconds;
        onProgress?.(this.progress());
      }
    };
    let onAbort = (): void => undefined;
    const aborted = new Promise<void>((resolve) => {
      onAbort = resolve;
    });
    signal?.addEventListener("abort", onAbort);
    try {
      onProgress?.(this.progress());
      if (!signal?.aborted) await Promise.race([aborted, Promise.all(Array.from({ length: executor.lanes }, lane))]);
    } finally {
      over = true;
      signal?.removeEventListener("abort", onAbort);
    }
  }

  private take({ jobSeconds, lanes }: Executor<unknown>): { cell: CellState; runs: number[] } | undefined {
    for (; this.current < this.cells.length; this.current++) {
      const cell = this.cells[this.current];
      const fitting = Math.min(
        (jobSeconds * cell.timedRuns) / cell.timedSeconds || 0,
        4 * cell.timedRuns,
        MOST_RUNS_PER_JOB,
      );
      const size = Math.max(1, Math.min(fitting, cell.missing / lanes));
      const runs: number[] = [];
      for (; runs.length + 1 <= size && cell.next <= cell.last; cell.next += cell.step) {
        if (!this.isDone(cell.key, cell.next)) runs.push(cell.next);
      }
      if (runs.length > 0) return { cell, runs };
    }
    return undefined;
  }

  private progress(): ExperimentProgress {
    // A cell with no timed run is judged by the last timed one of its family, or failing that of any.
    const rates = new Map<string, number>();
    let rate: number | undefined;
    let spent = 0;
    let left = 0;
    for (const { family, weight, missing, timedRuns, timedSeconds } of this.cells) {
      if (timedRuns > 0) {
        rate = timedSeconds / timedRuns / weight;
        rates.set(family, rate);
      }
      spent += timedSeconds;
      if (missing > 0) left += missing * weight * (rates.get(family) ?? rate ?? NaN);
    }
    const secondsLeft = ((performance.now() - this.started) / 1000) * (left / spent);
    return {
      done: this.total - this.missing,
      total: this.total,
      secondsLeft: secondsLeft >= 0 ? secondsLeft : undefined,
    };
  }
}
