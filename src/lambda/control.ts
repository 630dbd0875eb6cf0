import type { PlanKind } from "../portable/codes.ts";
import type { StreamState } from "../random/generator.ts";

/** The λ values for the coming iterations, should none of them improve. It saves crossing into Wasm for each. */
export interface Plan {
  readonly lambdas: Float64Array;
  planLength: number;
  planKind: PlanKind;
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
}

/** Steers λ for either engine. What it plans must not depend on where the run was cut into slices. */
export interface LambdaControl {
  plan(plan: Plan, standing: Standing): void;
  /** Learns that `iterations` of the plan were run, all of them failures but perhaps the last. */
  advance(iterations: number, improved: boolean): void;
  save(): ControlState;
}
