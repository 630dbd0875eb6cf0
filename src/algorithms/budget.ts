import { InputError, quote } from "../core/errors.ts";
import { parseNumber } from "../core/text/notation.ts";

/** A number of evaluations, or a formula in the size: `20n`, `20n^4`. */
export type Budget = number | string;

function termsOf(name: string, text: string): { factor: number; power: number } {
  const [, factor, power = "1"] = /^(.*?)\s*\*?\s*n(?:\^(.+))?$/.exec(text.trim()) ?? [];
  try {
    if (factor === undefined) return { factor: parseNumber(name, text), power: 0 };
    const terms = { factor: parseNumber(name, factor || "1"), power: parseNumber(name, power) };
    if (terms.factor > 0 && terms.power > 0 && terms.factor * terms.power < Infinity) return terms;
  } catch {
    // The error below names all the forms.
  }
  throw new InputError(`${name} must be a number, or be written as in 20n or 20n^4, not ${quote(text)}`);
}

/** Each budget has one spelling, since labels and folders hold it. */
export function parseBudget(name: string, text: string): Budget {
  const { factor, power } = termsOf(name, text);
  return power === 0 ? factor : `${factor}n${power === 1 ? "" : `^${power}`}`;
}

export function evaluationsOf(budget: Budget, n: number): number {
  if (typeof budget !== "string") return budget;
  const { factor, power } = termsOf("maxEvaluations", budget);
  return Math.min(Math.max(1, Math.round(factor * n ** power)), Number.MAX_SAFE_INTEGER);
}

/** Options with their budget for one size. */
export function atSize<Options extends { maxEvaluations?: Budget | undefined }>(
  options: Options,
  n: number,
): Omit<Options, "maxEvaluations"> & { maxEvaluations?: number | undefined } {
  const { maxEvaluations } = options;
  return { ...options, maxEvaluations: maxEvaluations === undefined ? undefined : evaluationsOf(maxEvaluations, n) };
}
