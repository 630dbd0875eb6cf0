import { InputError } from "../../core/errors.ts";
import type { NoticeCode } from "../../core/notices.ts";
import { isTie, meets } from "../../core/ties.ts";
import { isAsynchronous } from "../../problems/model.ts";
import type { Verdict } from "../../problems/verdict.ts";
import type { Task } from "../../search/task.ts";
import type { Result, StopReason } from "./result.ts";
import type { Search } from "./search.ts";

type Tell = (notice: string | undefined, code: NoticeCode) => void;

/** A noisy function's best score is a lucky draw, which its fresh value does not bear out. Returns whether it seems so. */
function noteNoise({ bestValueSeen: bestValue, goal, task }: Search, value: number, tell: Tell): boolean {
  const same = Number.isFinite(value)
    ? Math.abs(value - bestValue) <= 1e-6 * Math.max(1, Math.abs(value))
    : !Number.isFinite(bestValue);
  if (same && !goal.wasMisled) return false;
  const warning = Object.keys(task.model.blackBox?.gains ?? {}).length > 0 ? ", or an incremental form is wrong" : "";
  tell(
    `the fitness function gave two values for one order, so it seems noisy${warning}: the result has the fresh value`,
    "function",
  );
  return true;
}

/** Trying every order proves nothing of a noisy function, and does not reach an optimum that was stated wrongly. */
function reasonFor(
  { stoppedBy = "abort", task, settings }: Search,
  value: number,
  isNoisy: boolean,
  tell: Tell,
): StopReason {
  const { optimum, unit, precision } = task;
  // A mutant that was passed over may, under noise, be worth less than the parent that met the target.
  if (stoppedBy === "target" && !meets(value, settings.target ?? NaN, unit < 0, precision)) return "evaluations";
  if (stoppedBy !== "optimum") return stoppedBy;
  if (optimum === undefined) return isNoisy ? "evaluations" : stoppedBy;
  if (meets(value, optimum, unit < 0, precision)) return stoppedBy;
  if (!isNoisy) tell(`no order has the stated optimum ${optimum}: the result is the best there is`, "data");
  return "evaluations";
}

/** The local search evaluates a rough start of its own too. */
function whenUnstarted({ stoppedBy, tally, engine }: Search): string | undefined {
  if (
    stoppedBy !== "time" ||
    tally.iterations > 0 ||
    tally.evaluations === 0 ||
    tally.evaluations > (engine.localSearch ? 2 : 1)
  )
    return undefined;
  return "the time limit ended the run during its preparation, so the result is only a start, and may be far from good: raise the limit";
}

/** A run stops at the optimum, so a wrong one would make both its result and its runtime wrong. */
function checkOptimum({ task: { optimum, unit, precision } }: Search, value: number): void {
  if (optimum === undefined || !Number.isFinite(value) || isTie(value, optimum, precision)) return;
  if (value / unit > optimum / unit)
    throw new InputError(
      `the value ${value} beats the stated optimum ${optimum}: correct that, or give it as a target`,
    );
}

function verdictOn({ kind, problem, unit }: Task, solution: number[], value: number): Verdict<number> {
  if (Number.isFinite(value)) return { value, feasible: true, broken: [] };
  // A function of the user's does not say which of its rules is broken.
  const unnamed = [{ rule: unit < 0 ? "minimize" : "maximize", by: 1, items: [] }];
  return { value, feasible: false, broken: kind.messages?.broken(problem, solution) ?? unnamed };
}

/** Values the best solution from scratch, and checks that against what the search tracked. A warm start wins if it is better. */
export function verified(
  search: Search,
  solution: number[],
  warmStarts: readonly Int32Array[],
  tell: Tell,
): Pick<Result, "solution" | "stoppedBy"> & Verdict<number> {
  const { task, bestValueSeen: bestValue } = search;
  const { problem, model, unit } = task;
  const valueOf = (solution: number[]): number => task.kind.value(problem, solution);

  const isCutOff = ["evaluations", "time", "patience"].includes(search.stoppedBy ?? "") && !search.isExhausted;
  if (isCutOff) tell(search.algorithm.whenCutOff?.(search) ?? whenUnstarted(search), "cut-off");
  if (isAsynchronous(model)) {
    checkOptimum(search, bestValue);
    if (search.tally.evaluations === 0)
      tell("the run was stopped before the fitness function had answered once, so it has no value", "cut-off");
    // A fresh call could hang, and a stop must not wait for that.
    return { solution, ...verdictOn(task, solution, bestValue), stoppedBy: reasonFor(search, bestValue, false, tell) };
  }
  const value = (bestValue === search.bestValue ? search.goal.confirmedValue : undefined) ?? valueOf(solution);
  const isNoisy = model.blackBox !== undefined && noteNoise(search, value, tell);
  if (!isNoisy) checkOptimum(search, value);
  if (!model.blackBox && Math.abs(value - bestValue) > model.slack * Math.abs(unit)) {
    throw new Error(
      `lambdaperm tracked the value ${bestValue}, but the solution is worth ${value}: please report this`,
    );
  }
  let best = { solution, value };
  for (const start of warmStarts.map((stored) => Array.from(stored))) {
    const startValue = valueOf(start);
    const isBetter = !Number.isFinite(best.value) || startValue / unit > best.value / unit;
    if (Number.isFinite(startValue) && isBetter) best = { solution: start, value: startValue };
  }
  if (!Number.isFinite(best.value))
    tell(task.kind.messages?.whyInfeasible(problem, solution, search.isExhausted), "infeasible");
  return {
    solution: best.solution,
    ...verdictOn(task, best.solution, best.value),
    stoppedBy: reasonFor(search, best.value, isNoisy, tell),
  };
}
