import { MutationCode } from "../../core/codes.portable.ts";
import type { Params } from "../../core/params.ts";

/**
 * Gets its own copy of the solution, and changes it or returns another. `random` is uniform on (0, 1), from the run's seed.
 */
export type Mutation = (order: number[], random: () => number, params: Params) => ArrayLike<number> | void;

const CODES = {
  binomial: MutationCode.Binomial,
  poisson: MutationCode.Poisson,
  "poisson-plus-one": MutationCode.PoissonPlusOne,
  "power-law": MutationCode.PowerLaw,
  scramble: MutationCode.Scramble,
  "power-law-scramble": MutationCode.PowerLawScramble,
};

export type MutationName = keyof typeof CODES;

export const MUTATION_NAMES = Object.keys(CODES) as MutationName[];

export function mutationCodeOf(mutation: MutationName | Mutation): MutationCode {
  return typeof mutation === "function" ? MutationCode.Own : CODES[mutation];
}

export function scrambles(mutation: unknown): boolean {
  return mutation === "scramble" || mutation === "power-law-scramble";
}

/** The options that shape a mutation of the EA. */
export const TUNING_OPTIONS = ["mutationFactor", "beta"] as const;

/** The one of them that a mutation reads. None for a function or a module. */
export function tuningOf(mutation: unknown = "binomial"): (typeof TUNING_OPTIONS)[number] | undefined {
  if (mutation === "power-law" || mutation === "power-law-scramble") return "beta";
  return MUTATION_NAMES.includes(mutation as MutationName) ? "mutationFactor" : undefined;
}
