import { createRun, type Problem, type RunOptions } from "../../src/entries/index.ts";
import { animate } from "../page/pace.ts";
import type { Answer, Settings, Watcher } from "./answer.ts";

/** Under an algorithm that is picked to be watched, a run is drawn out to about so long. */
const WATCHED_SECONDS = 3;
const EVALUATIONS_PER_ITEM = 4000;

/** A round trip with no start is the same from any stop, and is listed from the first row. */
function listed(problem: Problem, solution: number[]): number[] {
  if (problem.type !== "tsp" || problem.open || (problem.first ?? problem.last) !== undefined) return solution;
  const at = solution.indexOf(0);
  return [...solution.slice(at), ...solution.slice(0, at)];
}

export async function solveTour(problem: Problem, settings: Settings, watcher: Watcher): Promise<Answer> {
  const { signal, onProgress, onNotice } = watcher;
  const run = await createRun(problem, { ...settings, onNotice } as RunOptions);
  const report = (): void => {
    const { solution, value, evaluations } = run.progress();
    onProgress({ trips: [listed(problem, solution)], value }, evaluations);
  };
  // Most of the untangling happens early, so the pace starts slow.
  const scale = settings.maxEvaluations ?? EVALUATIONS_PER_ITEM * problem.n;
  const goalAt = (seconds: number): number =>
    settings.algorithm === "auto" ? Infinity : scale * (seconds / WATCHED_SECONDS) ** 4;
  await animate([run], goalAt, signal, report);
  const { solution, value } = run.result();
  run.dispose();
  return { trips: [listed(problem, solution)], value };
}
