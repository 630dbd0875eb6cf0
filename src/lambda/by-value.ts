import { PlanKind } from "../portable/codes.ts";
import { exp, log } from "../portable/math.ts";
import type { LambdaControl } from "./control.ts";

/** λ as a function of the parent's value alone, so it holds until an improvement. A fixed λ is the simplest case. */
export function controlByValue(lambdaAt: (value: number) => number): LambdaControl {
  return {
    plan(plan, standing) {
      plan.lambdas[0] = lambdaAt(standing.value);
      plan.planLength = 1;
      plan.planKind = PlanKind.Resting;
    },
    advance: () => undefined,
    save: () => ({}),
  };
}

/** Exact for cubes, where an error in the last place would change ⌈λ⌉. */
function cubeRoot(n: number): number {
  const root = exp(log(n) / 3);
  const whole = Math.round(root);
  return whole * whole * whole === n ? whole : root;
}

/** The five ranges of the paper's Theorem 4.5. It gives orders of growth only; the constants are ours. */
export function theoryOnHam(n: number): (fitness: number) => number {
  const root = cubeRoot(n);
  return (fitness) => {
    if (fitness <= Math.sqrt(n)) return Math.sqrt(n);
    if (3 * fitness < n) return n / fitness;
    if (3 * fitness <= 2 * n) return 1;
    return n - fitness > root ? Math.sqrt(n / (n - fitness)) : root;
  };
}

export function theoryOnOneMax(n: number): (fitness: number) => number {
  return (fitness) => Math.sqrt(n / Math.max(1, n - fitness));
}
