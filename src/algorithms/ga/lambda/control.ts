import { PlanKind } from "../../../core/codes.portable.ts";
import type { StreamState } from "../../../core/random/generator.ts";

/** The λ values for the coming iterations, should none of them improve. It saves crossing into Wasm for each. */
export interface LambdaSequence {
  readonly lambdas: Float64Array;
  planLength: number;
  planKind: PlanKind;
  /** The entry whose mutants' values are to be counted. */
  countedStep: number;
  /** p and c for all of its iterations; 0 for those that follow from λ. */
  mutationRate: number;
  crossoverBias: number;
}

export interface Standing {
  /** The parent's value, in the problem's own sign. */
  readonly value: number;
  readonly evaluations: number;
  readonly iterations: number;
}

export interface ControlState {
  lambda?: number;
  improved?: boolean;
  upcoming?: number[];
  rollback?: [base: number, failures: number, span: number];
  words?: StreamState;
  /** The policy `spread`. */
  uncounted?: number;
  /** A user's policy. */
  spread?: number;
  /** The p and c that go with `upcoming`. */
  chances?: [number, number];
  own?: Record<string, unknown>;
}

/** Steers λ for either engine. What it plans must not depend on where the run was cut into slices. */
export interface LambdaControl {
  plan(plan: LambdaSequence, standing: Standing): void;
  /** Learns that `iterations` of the plan were run, all of them failures but perhaps the last. `spread` is the last count made. */
  advance(iterations: number, improved: boolean, spread: number): void;
  save(): ControlState;
}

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
