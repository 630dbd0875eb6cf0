import { algorithmLabel } from "../../algorithms/algorithm-text.ts";
import { identityOf, type Settings } from "../../algorithms/settings.ts";
import { formatSeconds } from "../../core/text/notation.ts";
import type { Problem } from "../../problems/index.ts";
import type { Progress } from "../../solver/run/result.ts";
import { warn } from "./terminal.ts";

/** Seconds for each n² ln n on Ham: evaluations as the experiments show them, at a typical cost. */
const HAM_PACE: Partial<Record<string, number>> = { ga: 2.3 * 5e-9, ea: 5e-9, rls: 0.7e-9 };

/** Rough seconds for one plain run on Ham; 0 where that is not known. */
export function plainHamSeconds(n: number, algorithm: string): number {
  return n * n * Math.log(n) * (HAM_PACE[algorithm] ?? 0);
}

export function hintAtFastForward(seconds: number): void {
  if (seconds < 3600) return;
  warn(
    `making every evaluation will take roughly ${formatSeconds(seconds)}; --fast-forward simulates the runtimes far sooner`,
  );
}

/** Shorter runs end before anyone would read a forecast, and should not wait for one. */
const LEAST_FORECAST = 8192;

/** For a run on Ham: the seconds left, from the predicted evaluations at the pace so far. */
export async function timeLeftFor(
  problem: Problem,
  settings: Settings,
): Promise<((progress: Progress) => number) | undefined> {
  const { variant, move, fastForward, maxEvaluations, timeLimit, target = problem.n } = settings;
  // Fast-forward's time does not go with its evaluations.
  if (
    problem.type !== "ham" ||
    problem.n < LEAST_FORECAST ||
    variant !== "practical" ||
    move !== "exchange" ||
    fastForward
  )
    return undefined;
  const { forecastFor } = await import("../experiments/prediction/predict.ts");
  const toCome = forecastFor(problem.n, algorithmLabel(identityOf(settings)));
  if (!toCome) return undefined;
  return ({ value, evaluations, seconds }) => {
    const left = Math.min(toCome(problem.n - value) - toCome(problem.n - target), maxEvaluations - evaluations);
    return Math.max(0, Math.min((left * seconds) / evaluations, timeLimit - seconds));
  };
}
