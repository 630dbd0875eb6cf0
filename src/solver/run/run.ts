import { type Snapshot, takes } from "../../algorithms/options.ts";
import { identityOf } from "../../algorithms/settings.ts";
import { checkInteger, checkNumber } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import type { NoticeCode, Notify } from "../../core/notices.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { atOnce, inTurns, nextTurn } from "../../core/stages.ts";
import { isAsynchronous } from "../../problems/model.ts";
import { forUsers } from "../../spaces/several.ts";
import { MOST_ITEMS_COPIED_EAGERLY, type Progress, type Result } from "./result.ts";
import { marksOf } from "./same-function.ts";
import type { Search } from "./search.ts";
import { type Carried, takeSnapshot } from "./snapshot.ts";
import { verified } from "./verify.ts";
import { checkWatch, type WatchOptions } from "./watch.ts";

/** A search that the caller drives. However it is cut into steps, a seed gives the same run. */
export interface Run {
  /** Whether the optimum, the target or a limit has been met. */
  readonly done: boolean;
  /** Runs so many iterations (one by default), or until done. Returns whether there is more to do. */
  step(iterations?: number): boolean;
  /** Runs for about so many seconds, or until done. Returns whether there is more to do. */
  stepFor(seconds: number): boolean;
  /** Runs until done or aborted, yielding to the event loop. After an abort the run can go on. */
  finish(options?: WatchOptions): Promise<Result>;
  progress(): Progress;
  /** The result so far. If the run is not done, it is `stoppedBy: "abort"`. */
  result(): Result;
  snapshot(): Snapshot;
  /** Hands the engine's memory to the next run at once, rather than to the garbage collector. Ends the run. */
  dispose(): void;
}

/** Short calls keep the clock honest, and let V8 move the kernel to optimised code. */
const SLICE_MILLISECONDS = 1.5;
const TURN_SECONDS = 0.012;

/** Adds the clock to a search. */
export class TimedRun implements Run {
  /** How many moves the next slice may evaluate. */
  private quota = 1;
  /** Why the run can no longer be used. */
  private closed: string | undefined;

  private lastSolution: number[] = [];
  private readonly told = new Set<string>();

  constructor(
    readonly search: Search,
    private readonly onNotice: Notify,
    private readonly carried: Carried,
  ) {
    this.checkTime();
  }

  get done(): boolean {
    return this.search.stoppedBy !== undefined;
  }

  step(iterations = 1): boolean {
    this.refuseIfAsynchronous();
    return this.work(iterations === Infinity ? iterations : checkInteger("iterations", iterations, 0), Infinity);
  }

  stepFor(seconds: number): boolean {
    this.refuseIfAsynchronous();
    return this.work(Infinity, checkNumber("seconds", seconds, 0));
  }

  async finish(options: WatchOptions = {}): Promise<Result> {
    checkWatch(options);
    const { onProgress, progressInterval = 0.1, signal } = options;
    const { search } = this;
    let reported = performance.now();
    let yielded = reported;
    while (!signal?.aborted && this.work(Infinity, TURN_SECONDS)) {
      const paused = performance.now();
      if (onProgress && paused - reported >= progressInterval * 1000) {
        reported = paused;
        onProgress(this.progress());
      }
      if (search.isWaiting) {
        await search.task.model.blackBox?.deferral?.wait(search.settings.timeLimit - search.elapsed, signal);
        this.carried.seconds += (performance.now() - paused) / 1000;
      }
      // Promises that are settled at once would never let a timer run.
      if (!search.isWaiting || paused - yielded >= TURN_SECONDS * 1000) {
        await nextTurn();
        yielded = performance.now();
      }
      search.elapsed += (performance.now() - paused) / 1000;
      this.checkTime();
    }
    onProgress?.(this.progress());
    const { moves } = this.open().tally;
    const best = await inTurns(search.bestSolution(true));
    // The caller may have stepped the run on while that was copied.
    return search.tally.moves === moves ? this.resultWith(best) : this.result();
  }

  progress(): Progress {
    const { tally, task, settings, elapsed, bestValueSeen: bestValue } = this.open();
    const { optimum, problem } = task;
    const read = (): number[] =>
      this.closed ? this.lastSolution : forUsers(task.kind.space, atOnce(this.search.bestSolution(true)));
    const span = Math.max(optimum ?? 0, problem.n);
    const toOptimum = optimum === undefined ? 0 : (span - Math.abs(optimum - bestValue)) / span;
    const toLimit = Math.max(tally.evaluations / settings.maxEvaluations, elapsed / settings.timeLimit);
    const progress = {
      value: bestValue,
      feasible: Number.isFinite(bestValue),
      evaluations: tally.evaluations,
      iterations: tally.iterations,
      seconds: this.carried.seconds,
      lambda: settings.lambdaLabel === null ? null : tally.lambda,
      fraction: this.done ? 1 : Math.min(1, Math.max(toOptimum, toLimit, this.search.strategy.fraction?.() ?? 0)),
    };
    if (problem.n <= MOST_ITEMS_COPIED_EAGERLY) return { ...progress, solution: read() };
    return Object.defineProperty(progress, "solution", { get: read }) as Progress;
  }

  result(): Result {
    return this.resultWith(atOnce(this.open().bestSolution(true)));
  }

  private resultWith(best: number[]): Result {
    const { task, settings, tally, engine, strategy, trace } = this.open();
    const { problem } = task;
    this.passOnNotices();
    const { solution, stoppedBy, ...verdict } = verified(this.search, best, this.carried.warmStarts, (notice, code) =>
      this.tell(notice, code),
    );

    const { seed, fastForward, ...method } = identityOf(settings);
    const names = task.kind.messages?.names(problem);
    this.lastSolution = forUsers(task.kind.space, solution);
    return {
      problem: problem.name,
      n: problem.n,
      ...method,
      variant: takes(method.algorithm, "variant") ? method.variant : null,
      move: takes(method.algorithm, "move") ? method.move : null,
      engine: engine.name,
      seed,
      fastForward,
      ...verdict,
      evaluations: tally.evaluations,
      iterations: tally.iterations,
      restarts: strategy.restarts ?? 0,
      seconds: this.carried.seconds,
      stoppedBy,
      release: RELEASE,
      solution: this.lastSolution,
      ...(names && { names: solution.map((stop) => names[stop]) }),
      ...(trace && { trace: trace.read() }),
    };
  }

  snapshot(): Snapshot {
    const search = this.open();
    this.carried.marks ??= marksOf(search.task);
    return takeSnapshot(search, this.carried);
  }

  dispose(): void {
    if (this.closed === undefined) this.search.engine.release();
    this.closed ??= "has been disposed";
  }

  private open(): Search {
    if (this.closed !== undefined) throw new InputError(`this run ${this.closed}`);
    return this.search;
  }

  private passOnNotices(): void {
    const notices = this.search.task.model.blackBox?.notices;
    notices?.forEach((notice) => notices.delete(notice) && this.tell(notice, "function"));
  }

  private refuseIfAsynchronous(): void {
    if (isAsynchronous(this.open().task.model))
      throw new InputError("the fitness function returns a promise, which a step cannot wait for: use finish");
  }

  private work(iterations: number, seconds: number): boolean {
    const search = this.open();
    const { tally } = search;
    const untilIterations = tally.iterations + iterations;
    const start = performance.now();
    // Stays so if a user's function throws in mid-iteration, and keeps that function from re-entering the engine.
    this.closed = "is in the middle of an iteration, or failed in one";
    for (let last = start; !this.done && tally.iterations < untilIterations && last - start <= seconds * 1000;) {
      const untilMoves = tally.moves + this.quota;
      search.advance(untilIterations, untilMoves);
      const took = performance.now() - last;
      last += took;
      this.carried.seconds += took / 1000;
      search.elapsed += took / 1000;
      this.checkTime();
      if (search.isWaiting) break;
      if (tally.moves >= untilMoves) this.quota = Math.ceil(this.quota * Math.min(4, SLICE_MILLISECONDS / took));
    }
    this.closed = undefined;
    this.passOnNotices();
    return !this.done;
  }

  private tell(notice: string | undefined, code: NoticeCode): void {
    if (notice === undefined || this.told.has(notice)) return;
    this.told.add(notice);
    this.onNotice(notice, code);
  }

  private checkTime(): void {
    if (this.search.elapsed >= this.search.settings.timeLimit) this.search.stoppedBy ??= "time";
  }
}
