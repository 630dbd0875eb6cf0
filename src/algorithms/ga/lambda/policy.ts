import { LIMITS } from "../../../core/limits.ts";
import type { Params } from "../../../core/params.ts";
import type { Problem } from "../../../problems/index.ts";
import type { ControlState, LambdaControl } from "./control.ts";

export interface PolicyParameters {
  /** F of the 1/5 rules; 1.5 by default. */
  factor?: number | undefined;
  /** β of the power law; 2.5 by default. */
  beta?: number | undefined;
  /** Takes the place of the policy's own cap on λ. */
  max?: number | undefined;
}

export interface ControlSetting {
  problem: Problem;
  moveCount: number;
  seed: number;
  fastForward: boolean;
  params?: Params | undefined;
  /** Whether a factor changes p or c. */
  hasFactors?: boolean;
}

export type ScheduleSetting = Pick<ControlSetting, "problem" | "moveCount">;

/** λ at each value of the parent. */
export type LambdaByValue = (value: number) => number;

/** All that the rest of the library knows about one built-in policy. It has either a schedule or a control. */
export type Policy = {
  readonly parameters: readonly (keyof PolicyParameters)[];
  /** Set where it looks at the mutants' values, which fast-forward does not make. */
  readonly counts?: boolean;
  /** Left out where it suits every problem. */
  readonly domain?: { readonly name: string; includes(problem: Problem): boolean };
} & (
  | { schedule(setting: ScheduleSetting): LambdaByValue }
  | { control(parameters: PolicyParameters, setting: ControlSetting, saved?: ControlState): LambdaControl }
);

export function capped(lambda: number, max: number = LIMITS.lambda): number {
  return Math.max(1, Math.min(lambda, max));
}
