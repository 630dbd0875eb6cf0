import { ALGORITHMS } from "../../../algorithms/index.ts";
import { takes } from "../../../algorithms/options.ts";
import type { Settings } from "../../../algorithms/settings.ts";
import type { Problem } from "../../../problems/index.ts";
import { LEAST_FAST_FORWARDED } from "../../../solver/resolve.ts";
import { hintAtFastForward, plainHamSeconds } from "../long-run-hint.ts";
import { warn } from "../terminal.ts";
import type { SolveFlags } from "./options.ts";

export function adviseOn(problem: Problem, settings: Settings, flags: SolveFlags): void {
  const { algorithm, move, fastForward, maxEvaluations, timeLimit, patience, target } = settings;
  if (flags.fastForward && !fastForward) warn(`below n = ${LEAST_FAST_FORWARDED} fast-forward makes every evaluation`);
  const toOptimum = Math.min(maxEvaluations, timeLimit, patience) === Infinity && target === undefined;
  const couldFastForward =
    problem.type === "ham" &&
    move === "exchange" &&
    takes(algorithm, "fastForward") &&
    !ALGORITHMS[algorithm]?.whyNoFastForward?.(settings);
  if (couldFastForward && !fastForward && toOptimum) {
    hintAtFastForward(plainHamSeconds(problem.n, algorithm));
  }
}
