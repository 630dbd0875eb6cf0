import { checkKeys, checkNumber } from "../../../core/checks.ts";
import { PlanKind } from "../../../core/codes.portable.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { LIMITS } from "../../../core/limits.ts";
import type { Params } from "../../../core/params.ts";
import { freshStream, Stream } from "../../../core/random/generator.ts";
import { Words } from "../../../core/random/words.ts";
import { checkPlainData } from "../../../core/text/json.ts";
import type { ControlState, LambdaControl, LambdaSequence, Standing } from "./control.ts";
import type { ControlSetting } from "./policy.ts";

/** All that a policy is given. */
export interface PolicyContext extends Standing {
  readonly n: number;
  /** The λ of the last iteration; 1 before the first. */
  readonly lambda: number;
  /** Whether the last iteration made the parent strictly better; undefined before the first. */
  readonly improved: boolean | undefined;
  /** How many different values the last iteration's mutants had; undefined before the first. */
  readonly spread: number | undefined;
  /** Yours to write to. It is empty at the start of each run, and goes into snapshots as JSON. */
  readonly state: Record<string, unknown>;
  /** Uniform on (0, 1), from the run's seed. */
  readonly random: () => number;
  /** m, the number of different moves. */
  readonly moveCount: number;
  readonly params: Params;
}

/** The paper's λ, p and c. The last two are λ/m and 1/λ where they are left out. */
export interface PolicyAnswer {
  lambda: number;
  mutationRate?: number | undefined;
  crossoverBias?: number | undefined;
}

/** Gives the λ of the next iteration, from 1 to 4096, or p and c too. It is asked once for each. */
export type LambdaPolicy = (context: PolicyContext) => number | PolicyAnswer;

function checkChance(name: string, chance: unknown, most: number): number {
  if (chance === undefined) return 0;
  if (typeof chance === "number" && chance > 0 && chance <= most * (1 + 1e-12)) return Math.min(chance, 1);
  const reason = most < 1 ? `, since a mutant has at most ${LIMITS.lambda} moves on average` : "";
  throw new InputError(
    `the ${name} that the policy returned must be above 0 and at most ${most}${reason}, not ${quote(chance)}`,
  );
}

function checkAnswer(answer: unknown, { moveCount, hasFactors }: ControlSetting): [number, [number, number]] {
  const given = typeof answer === "object" && answer !== null ? answer : { lambda: answer };
  checkKeys("policy answer", given, ["lambda", "mutationRate", "crossoverBias"]);
  const { lambda, mutationRate, crossoverBias } = given as PolicyAnswer;
  if (hasFactors && (mutationRate ?? crossoverBias) !== undefined)
    throw new InputError("the policy sets p or c itself, so mutationFactor and crossoverFactor do not apply");
  const rate = checkChance("mutationRate", mutationRate, Math.min(1, LIMITS.lambda / moveCount));
  return [
    checkNumber("the λ that the policy returned", lambda, 1, LIMITS.lambda),
    [rate, checkChance("crossoverBias", crossoverBias, 1)],
  ];
}

export class UserPolicy implements LambdaControl {
  private lambda: number;
  private improved: boolean | undefined;
  private spread: number | undefined;
  /** An answer that no iteration has used yet. */
  private upcoming: number | undefined;
  private chances: [number, number];
  private readonly state: Record<string, unknown>;
  private readonly words: Words;
  private readonly random = (): number => this.words.fraction();

  constructor(
    private readonly policy: LambdaPolicy,
    private readonly setting: ControlSetting,
    saved: ControlState = {},
  ) {
    this.lambda = saved.lambda ?? 1;
    this.improved = saved.improved;
    this.spread = saved.spread;
    this.upcoming = saved.upcoming?.[0];
    this.chances = saved.chances ?? [0, 0];
    this.state = saved.own ?? {};
    this.words = new Words(saved.words ?? freshStream(setting.seed, Stream.Policy));
  }

  plan(plan: LambdaSequence, { value, evaluations, iterations }: Standing): void {
    const { policy, setting, lambda, improved, spread, state, random } = this;
    if (this.upcoming === undefined) {
      const {
        problem: { n },
        moveCount,
        params = {},
      } = setting;
      const context = { n, lambda, improved, value, evaluations, iterations, spread, state, random, moveCount, params };
      [this.upcoming, this.chances] = checkAnswer(policy(context), setting);
    }
    [plan.mutationRate, plan.crossoverBias] = this.chances;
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
    const { lambda, improved, spread, upcoming, chances, state } = this;
    checkPlainData("the policy's state", state);
    return {
      lambda,
      improved,
      spread,
      upcoming: upcoming ? [upcoming] : [],
      chances,
      own: state,
      words: this.words.save(),
    };
  }
}
