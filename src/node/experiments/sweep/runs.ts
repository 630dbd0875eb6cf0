// The runs of a sweep's job, on a thread.
import type { RunOptions } from "../../../algorithms/options.ts";
import { isAsynchronous } from "../../../problems/model.ts";
import type { Task } from "../../../search/task.ts";
import type { TimedRun } from "../../../solver/run/run.ts";
import { Trace } from "../../../solver/run/trace.ts";
import { startRun } from "../../../solver/solve.ts";
import { type Job, seedOfRun } from "../job.ts";
import { ValuesByBudget } from "./budgets.ts";
import { followImprovements, onEachImprovement } from "./improvements.ts";
import type { RunRecord } from "./record.ts";
import { isAhead, type JobRecord } from "./solutions.ts";

/** Returns a reader of the run's values by budget. */
function followBudgets(run: TimedRun): () => RunRecord["byBudget"] {
  const { search } = run;
  const byBudget = new ValuesByBudget();
  const note = (): void => byBudget.note(search.tally.evaluations, search.bestValue);
  onEachImprovement(run, note);
  return () => {
    note();
    return byBudget.values;
  };
}

/** Follows a run's best value by the clock of its time limit. Returns a reader of that. */
function followClock(run: TimedRun): () => RunRecord["timeline"] {
  const { search } = run;
  const zero = performance.now() - 1000 * search.elapsed;
  const trace = new Trace(undefined, search.task.problem.n);
  const note = (): void => {
    if (Number.isFinite(search.bestValue)) trace.record((performance.now() - zero) / 1000, search.bestValue, 1);
  };
  onEachImprovement(run, note);
  return () => trace.read().map(([seconds, value]) => [Number(seconds.toPrecision(4)), value]);
}

export async function sweepRuns(
  task: Task,
  { name, settings, seedBase, runs }: Job,
  options: RunOptions,
): Promise<JobRecord[]> {
  const records: JobRecord[] = [];
  const minimize = task.unit < 0;
  // The optimum of a built-in function is known.
  const keepsBest = task.optimum === undefined || task.model.blackBox;
  let leader: JobRecord | undefined;
  for (const number of runs) {
    const run = await startRun(task, { ...options, seed: seedOfRun(seedBase, number), trace: true });
    const timeline = run.search.settings.timeLimit < Infinity ? followClock(run) : undefined;
    const byBudget = task.optimum === undefined ? undefined : followBudgets(run);
    const improvements = followImprovements(run);
    if (isAsynchronous(run.search.task.model)) await run.finish();
    else run.step(Infinity);
    const { solution, names, feasible, broken, trace = [], ...result } = run.result();
    const { variant, move, maxEvaluations } = run.search.settings;
    run.dispose();
    const record: JobRecord = {
      run: number,
      ...result,
      variant,
      move,
      problem: name,
      settings,
      budget: Math.min(maxEvaluations, Number.MAX_SAFE_INTEGER),
      trace,
      improvements: improvements(),
      timeline: timeline?.(),
      byBudget: byBudget?.(),
    };
    records.push(record);
    if (!keepsBest || !Number.isFinite(record.value) || (leader && !isAhead(record, leader, minimize))) continue;
    if (leader) leader.best = undefined;
    record.best = { minimize, solution };
    leader = record;
  }
  return records;
}
