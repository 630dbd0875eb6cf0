import { type Snapshot, takes } from "../../algorithms/options.ts";
import { identityOf } from "../../algorithms/settings.ts";
import { InputError } from "../../core/errors.ts";
import type { Notify } from "../../core/notices.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { atOnce, inTurns } from "../../core/stages.ts";
import { isAsynchronous } from "../../problems/model.ts";
import { forUsers } from "../../spaces/several.ts";
import { RunLoop } from "./loop.ts";
import { MOST_ITEMS_COPIED_EAGERLY, type Progress, type Result } from "./result.ts";
import { marksOf } from "./same-function.ts";
import type { Search } from "./search.ts";
import { type Carried, takeSnapshot } from "./snapshot.ts";
import { verified } from "./verify.ts";

/** The run of `solve`. */
export class TimedRun extends RunLoop<Search, Progress, Result> {
  private lastSolution: number[] = [];

  constructor(
    search: Search,
    onNotice: Notify,
    private readonly carried: Carried,
  ) {
    super(search, onNotice, carried.seconds);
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
      seconds: this.seconds,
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
    const { task, settings, tally, engine, strategy, trace, goal } = this.open();
    const { problem } = task;
    this.afterWork();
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
      firstHit: stoppedBy === "optimum" || goal.reachedAt(verdict.value) ? tally.firstHit || null : null,
      iterations: tally.iterations,
      restarts: strategy.restarts ?? 0,
      seconds: this.seconds,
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
    return takeSnapshot(search, { ...this.carried, seconds: this.seconds });
  }

  override dispose(): void {
    if (this.closed === undefined) this.search.engine.release();
    super.dispose();
  }

  protected override async resultInTurns(): Promise<Result> {
    const { tally } = this.open();
    const { moves } = tally;
    const best = await inTurns(this.search.bestSolution(true));
    // The caller may have stepped the run on while that was copied.
    return tally.moves === moves ? this.resultWith(best) : this.result();
  }

  /** Passes on what the user's function has given rise to. */
  protected override afterWork(): void {
    const notices = this.search.task.model.blackBox?.notices;
    notices?.forEach((notice) => notices.delete(notice) && this.tell(notice, "function"));
  }

  protected override checkSteppable(): void {
    if (isAsynchronous(this.open().task.model))
      throw new InputError("the fitness function returns a promise, which a step cannot wait for: use finish");
  }
}
