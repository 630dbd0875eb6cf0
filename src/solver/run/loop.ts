import type { Snapshot } from "../../algorithms/options.ts";
import { checkInteger, checkNumber } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import type { NoticeCode, Notify } from "../../core/notices.ts";
import { nextTurn, TURN_MILLISECONDS } from "../../core/stages.ts";
import type { Progress, Result, StopReason } from "./result.ts";
import { checkWatch, type WatchOptions } from "./watch.ts";

/** A search that the caller drives. However it is cut into steps, a seed gives the same run. */
export interface Run<Said = Progress, Found = Result> {
  /** Whether the optimum, the target or a limit has been met. */
  readonly done: boolean;
  /** Runs so many iterations (one by default), or until done. Returns whether there is more to do. */
  step(iterations?: number): boolean;
  /** Runs for about so many seconds, or until done. Returns whether there is more to do. */
  stepFor(seconds: number): boolean;
  /** Runs until done or aborted, yielding to the event loop. After an abort the run can go on. */
  finish(options?: WatchOptions<Said>): Promise<Found>;
  progress(): Said;
  /** The result so far. If the run is not done, it is `stoppedBy: "abort"`. */
  result(): Found;
  snapshot(): Snapshot;
  /** Hands the engine's memory to the next run at once, rather than to the garbage collector. Ends the run. */
  dispose(): void;
}

/** A search without a clock. */
export interface Stepped {
  readonly settings: { readonly timeLimit: number };
  /** Moves measure its work. */
  readonly tally: { readonly iterations: number; readonly moves: number };
  /** Seconds that count toward the time limit. The loop keeps them up. */
  elapsed: number;
  stoppedBy: StopReason | undefined;
  /** Whether the last step was broken off, to `wait` for an asynchronous function. */
  readonly isWaiting?: boolean;
  /** Runs until the counts reach either mark, or the search is over. */
  advance(untilIterations: number, untilMoves: number): void;
  wait?(seconds: number, signal?: AbortSignal): Promise<void>;
}

/** Short calls keep the clock honest, and let V8 move the kernel to optimised code. */
const SLICE_MILLISECONDS = 1.5;

/** Cuts a search into slices and turns, and keeps its clock. Each kind of search adds what is said of it. */
export abstract class RunLoop<Search extends Stepped, Said, Found> implements Run<Said, Found> {
  /** Why the run can no longer be used. */
  protected closed: string | undefined;
  /** How many moves the next slice may evaluate. */
  private quota = 1;
  private readonly told = new Set<string>();

  /** `seconds` are those spent searching. */
  constructor(
    readonly search: Search,
    private readonly onNotice: Notify,
    protected seconds = 0,
  ) {
    this.checkTime();
  }

  abstract progress(): Said;
  abstract result(): Found;
  abstract snapshot(): Snapshot;

  get done(): boolean {
    return this.search.stoppedBy !== undefined;
  }

  step(iterations = 1): boolean {
    this.checkSteppable?.();
    return this.work(iterations === Infinity ? iterations : checkInteger("iterations", iterations, 0), Infinity);
  }

  stepFor(seconds: number): boolean {
    this.checkSteppable?.();
    return this.work(Infinity, 1000 * checkNumber("seconds", seconds, 0));
  }

  async finish(options: WatchOptions<Said> = {}): Promise<Found> {
    checkWatch(options);
    const { onProgress, progressInterval = 0.1, signal } = options;
    const { search } = this;
    let reported = performance.now();
    let yielded = reported;
    while (!signal?.aborted && this.work(Infinity, TURN_MILLISECONDS)) {
      const paused = performance.now();
      if (onProgress && paused - reported >= progressInterval * 1000) {
        reported = paused;
        onProgress(this.progress());
      }
      if (search.isWaiting) {
        await search.wait?.(search.settings.timeLimit - search.elapsed, signal);
        this.seconds += (performance.now() - paused) / 1000;
      }
      // Promises that are settled at once would never let a timer run.
      if (!search.isWaiting || paused - yielded >= TURN_MILLISECONDS) {
        await nextTurn();
        yielded = performance.now();
      }
      search.elapsed += (performance.now() - paused) / 1000;
      this.checkTime();
    }
    onProgress?.(this.progress());
    return this.resultInTurns?.() ?? this.result();
  }

  dispose(): void {
    this.closed ??= "has been disposed";
  }

  protected checkSteppable?(): void;
  protected afterWork?(): void;
  /** Where a result is too large to make in one turn. */
  protected resultInTurns?(): Promise<Found>;

  protected open(): Search {
    if (this.closed !== undefined) throw new InputError(`this run ${this.closed}`);
    return this.search;
  }

  /** Each notice is given once. */
  protected tell(notice: string | undefined, code: NoticeCode): void {
    if (notice === undefined || this.told.has(notice)) return;
    this.told.add(notice);
    this.onNotice(notice, code);
  }

  private work(iterations: number, milliseconds: number): boolean {
    const search = this.open();
    const { tally } = search;
    const untilIterations = tally.iterations + iterations;
    const start = performance.now();
    let last = start;
    // Stays so if a user's function throws in mid-iteration, and keeps that function from re-entering the engine.
    this.closed = "is in the middle of an iteration, or failed in one";
    while (!this.done && tally.iterations < untilIterations && last - start <= milliseconds) {
      const untilMoves = tally.moves + this.quota;
      search.advance(untilIterations, untilMoves);
      const took = performance.now() - last;
      last += took;
      this.seconds += took / 1000;
      search.elapsed += took / 1000;
      this.checkTime();
      if (search.isWaiting) break;
      if (tally.moves >= untilMoves) this.quota = Math.ceil(this.quota * Math.min(4, SLICE_MILLISECONDS / took));
    }
    this.closed = undefined;
    this.afterWork?.();
    return !this.done;
  }

  private checkTime(): void {
    if (this.search.elapsed >= this.search.settings.timeLimit) this.search.stoppedBy ??= "time";
  }
}
