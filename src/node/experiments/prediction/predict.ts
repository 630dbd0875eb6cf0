import { parseAlgorithm } from "../../../algorithms/algorithm-text.ts";
import { checkLambda, labelOf, type LambdaOption } from "../../../algorithms/ga/lambda/choice.ts";
import { lambdaByValue } from "../../../algorithms/ga/lambda/index.ts";
import { checkChoice, checkInteger, checkKeys } from "../../../core/checks.ts";
import { InputError } from "../../../core/errors.ts";
import { RELEASE } from "../../../core/release.generated.ts";
import { speedUp } from "./iteration.ts";
import { exactRlsMean, MOST_CHAINED } from "./rls-chain.ts";
import { evaluationsFrom, type Stage, stagesOf } from "./runtime.ts";

export const MOST_PREDICTED = 2 ** 64;
/** From this size on, predictions are held to 2% of the measured means. */
export const LEAST_VALIDATED = 256;
const LEAST_MODELLED = 16;

/** Past this λ the moves of a mutant overlap often, which the model leaves out. */
export function mostModelledLambda(n: number): number {
  return Math.max(6, 1.45 * Math.sqrt(n));
}

const MODELLED = ["ga", "ea", "rls"] as const;

type Modelled = (typeof MODELLED)[number];

export interface PredictOptions {
  /** The size of Ham, up to 2^64. */
  n: number;
  /** `ga` by default. */
  algorithm?: Modelled | undefined;
  /** For `ga`: a number, or a policy that depends only on n and the fitness. `log` by default. */
  lambda?: LambdaOption | undefined;
}

export interface Prediction {
  /** No run was made. */
  predicted: true;
  n: number;
  algorithm: Modelled;
  lambda: number | string | null;
  /** `exact` comes from a Markov chain. A `rough model` is of a size where the error may pass 2%. */
  method: "exact" | "model" | "rough model";
  evaluations: number;
  evaluationsOverN2: number;
  release: string;
}

function gaStages(n: number, option: unknown): Stage[] {
  const choice = checkLambda(option ?? "log");
  const problem = { type: "ham", name: "ham", n } as const;
  const lambdaAt =
    typeof choice === "function" ? undefined : lambdaByValue(choice, { problem, moveCount: (n * (n - 1)) / 2 });
  if (!lambdaAt) {
    throw new InputError(
      `the ${labelOf(choice)} policy cannot be predicted, since the model needs a λ that is known from n and the fitness alone`,
    );
  }
  return stagesOf(n, (distance) => {
    const lambda = lambdaAt(n - distance);
    if (lambda <= mostModelledLambda(n)) return speedUp(n, distance, lambda);
    throw new InputError(
      `λ = ${+lambda.toFixed(1)} is too large for n = ${n} to be predicted: past ${mostModelledLambda(n).toFixed(1)} a mutant's moves overlap, which the model leaves out`,
    );
  });
}

interface RuntimeModel {
  stages(n: number, lambda: unknown): Stage[];
  leastSize: number;
  takesLambda?: boolean;
  /** For sizes up to MOST_CHAINED. */
  exactMean?(n: number): number;
}

const MODELS: Record<Modelled, RuntimeModel> = {
  ga: { stages: gaStages, leastSize: LEAST_MODELLED, takesLambda: true },
  ea: { stages: (n) => stagesOf(n, (distance) => speedUp(n, distance)), leastSize: LEAST_MODELLED },
  rls: { stages: (n) => stagesOf(n, () => 1), leastSize: 1, exactMean: exactRlsMean },
};

function modelledStages({ n, algorithm = "ga", lambda }: PredictOptions): Stage[] {
  const { stages, leastSize } = MODELS[algorithm];
  if (n >= leastSize) return stages(n, lambda);
  throw new InputError(`below n = ${leastSize} only rls can be predicted: measure ${algorithm} with a sweep`);
}

/** The expected evaluations on Ham under exchanges, in the practical variant, without running. */
export function predict(options: PredictOptions): Prediction {
  checkKeys("predict option", options, ["n", "algorithm", "lambda"]);
  const n = checkInteger("the size n", options.n, 1, MOST_PREDICTED);
  const algorithm = checkChoice("algorithm to predict", options.algorithm ?? "ga", MODELLED);
  const { takesLambda, exactMean } = MODELS[algorithm];
  if (!takesLambda && options.lambda !== undefined)
    throw new InputError(`lambda applies to ga only, not to ${algorithm}`);
  const exact = n <= MOST_CHAINED ? exactMean?.(n) : undefined;
  const evaluations = exact ?? 1 + evaluationsFrom(modelledStages(options));
  const modelMethod = n < LEAST_VALIDATED ? "rough model" : "model";
  return {
    predicted: true,
    n,
    algorithm,
    lambda: takesLambda ? labelOf(checkLambda(options.lambda ?? "log")) : null,
    method: exact === undefined ? modelMethod : "exact",
    evaluations,
    evaluationsOverN2: evaluations / n / n,
    release: RELEASE,
  };
}

/**
 * For an algorithm written as `ga:log`: the evaluations still to come from each distance, by default from the start.
 * Undefined where the model is not known to hold.
 */
export function forecastFor(n: number, label: string): ((distance?: number) => number) | undefined {
  if (n < LEAST_VALIDATED) return undefined;
  try {
    const { algorithm, lambda, ...others } = parseAlgorithm(label);
    if (!Object.hasOwn(MODELS, algorithm) || Object.keys(others).length > 0) return undefined;
    const stages = modelledStages({ n, algorithm, lambda } as PredictOptions);
    return (distance) => evaluationsFrom(stages, distance);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
