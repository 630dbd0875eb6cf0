// Lower bounds on the chance that an iteration on Ham is good (the paper's Definition 4.1), as its lemmas state them.
import { checkInteger, checkKeys } from "../../core/checks.ts";

export interface IterationSetting {
  n: number;
  /** The parent's fitness f. */
  fitness: number;
  /** The number of mutants. */
  lambda: number;
  /** ℓ, the moves in each. */
  length: number;
}

function check(setting: IterationSetting): [n: number, f: number, lambda: number, length: number] {
  checkKeys("setting", setting, ["n", "fitness", "lambda", "length"]);
  const n = checkInteger("n", setting.n, 1);
  const { fitness, lambda, length } = setting;
  return [
    n,
    checkInteger("fitness", fitness, 0, n),
    checkInteger("lambda", lambda, 1),
    checkInteger("length", length, 1),
  ];
}

function allPositive(...values: number[]): boolean {
  return values.every((value) => value > 0);
}

/** Lemma 4.2, for the threshold τ = 0. Undefined where a denominator is not positive. */
export function lemma42(setting: IterationSetting): number | undefined {
  const [n, f, lambda, length] = check(setting);
  const reach = Math.min(n, f + 2 * length + 1);
  if (!allPositive(n - 3, n - reach)) return undefined;
  return (
    ((lambda * length) / n) * Math.exp((-2 * length * (lambda - 1)) / (n - 3) - (2 * length * reach) / (n - reach))
  );
}

/** Lemma 4.3, for τ = −1. Undefined for f < 3, at the optimum, and where a base or a denominator is not positive. */
export function lemma43(setting: IterationSetting): number | undefined {
  const [n, f, lambda, length] = check(setting);
  const othersLose = ((f + 1) / (n - 1)) * (2 - f / n) - (4 * length) / (n - 1);
  const goodSurvives = 1 - (2 * length * (n + f - 3) + (f - 2) * (f - 3)) / (n * (n - 1));
  if (!allPositive(f - 2, n - f, othersLose, goodSurvives)) return undefined;
  return ((lambda * length) / (n + f - 3)) * othersLose ** ((lambda - 1) * length) * goodSurvives ** length;
}

/** Lemma 4.4, for τ = −2. Undefined for f < 3, at the optimum, and where a denominator is not positive. */
export function lemma44(setting: IterationSetting): number | undefined {
  const [n, f, lambda, length] = check(setting);
  const reach = Math.min(n, n - f + 2 * (length - 1));
  if (!allPositive(f - 2, n - f, n - 3, n - 1 - 2 * reach)) return undefined;
  const own = (2 * (length - 1) * (2 * n - 3)) / ((n - 2) * (n - 3));
  const others = (2 * (lambda - 1) * length * reach) / (n - 1 - 2 * reach);
  return ((lambda * length * Math.max(1, n - f - 2 * (length - 1))) / (n * (n - 1))) * Math.exp(-own - others);
}
