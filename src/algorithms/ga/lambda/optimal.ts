import { exp, log } from "../../../core/math.portable.ts";

/** The best λ on Ham at each fitness: a fit to the runtime model, which docs/results/findings.md compares it with. */
export function optimalOnHam(n: number): (fitness: number) => number {
  const cap = 3 + 1.05 * exp(0.414 * log(n));
  return (fitness) => {
    const uncapped = 7 + 1.45 * exp(0.69 * log(n / Math.max(1, n - fitness)));
    const towardEnd = (uncapped * cap) / Math.sqrt(uncapped * uncapped + cap * cap);
    const towardStart = Math.min(3.5 + n / (2 * fitness), 0.85 * Math.sqrt(n));
    return Math.round(Math.max(towardEnd, towardStart));
  };
}
