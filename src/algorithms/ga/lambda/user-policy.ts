import { checkNumber } from "../../../core/checks.ts";
import { PlanKind } from "../../../core/codes.portable.ts";
import { LIMITS } from "../../../core/limits.ts";
import { freshStream, Stream } from "../../../core/random/generator.ts";
import { Words } from "../../../core/random/words.ts";
import { checkPlainData } from "../../../core/text/json.ts";
import type { ControlState, LambdaControl, Plan, Standing } from "./control.ts";

export interface LambdaContext extends Standing {
  readonly n: number;
  /** The λ of the last iteration; 1 before the first. */
  readonly lambda: number;
  /** Whether the last iteration made the parent strictly better; undefined before the first. */
  readonly improved: boolean | undefined;
}

/** All that a policy is given. */
export interface PolicyContext extends LambdaContext {
  /** How many different values the last iteration's mutants had; undefined before the first. */
  readonly spread: number | undefined;
  /** Yours to write to. It is empty at the start of each run, and goes into snapshots as JSON. */
  readonly state: Record<string, unknown>;
  /** Uniform on (0, 1), from the run's seed. */
  readonly random: () => number;
}

/** Gives the λ of the next iteration, from 1 to 4096. It is asked once for each. */
export type OwnPolicy = (context: PolicyContext) => number;

/** A policy that needs no more than a LambdaContext. */
export type LambdaPolicy = (context: LambdaContext) => number;

export class UserPolicy implements LambdaControl {
  private lambda: number;
  private improved: boolean | undefined;
  private spread: number | undefined;
  /** An answer that no iteration has used yet. */
  private upcoming: number | undefined;
  private readonly state: Record<string, unknown>;
  private readonly words: Words;
  private readonly random = (): number => this.words.fraction();

  constructor(
    private readonly policy: OwnPolicy,
    private readonly n: number,
    seed: number,
    saved: ControlState = {},
  ) {
    this.lambda = saved.lambda ?? 1;
    this.improved = saved.improved;
    this.spread = saved.spread;
    this.upcoming = saved.upcoming?.[0];
    this.state = saved.own ?? {};
    this.words = new Words(saved.words ?? freshStream(seed, Stream.Policy));
  }

  plan(plan: Plan, { value, evaluations, iterations }: Standing): void {
    const { policy, n, lambda, improved, spread, state, random } = this;
    this.upcoming ??= checkNumber(
      "the λ that the policy returned",
      policy({ n, lambda, improved, value, evaluations, iterations, spread, state, random }),
      1,
      LIMITS.lambda,
    );
    plan.lambdas[0] = this.upcoming;
    plan.planLength = 1;
    plan.planKind = PlanKind.Sequence;
    plan.countedStep = 0;
  }

  advance(iterations: number, improved: boolean, spread: number): void {
    if (iterations === 0) return;
    this.lambda = this.upcoming ?? this.lambda;
    this.improved = improved;
    this.spread = spread;
    this.upcoming = undefined;
  }

  save(): ControlState {
    const { lambda, improved, spread, upcoming, state } = this;
    checkPlainData("the policy's state", state);
    return { lambda, improved, spread, upcoming: upcoming ? [upcoming] : [], own: state, words: this.words.save() };
  }
}
